package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;

/** A streamed model against the same one in memory, with a disk that is fast, slow, stuck or damaged. */
class StreamingTest extends StreamingScene {
    @Test
    void itOpensWithItsCoarsestLevelAndDrawsThatWhileTheDiskIsStuck() {
        Disk disk = new Disk(rig.assets, WHITE);
        disk.held = true;
        ProgressiveNode model = attach(disk.open());
        assertThat(disk.bytesRead.get()).isLessThan(WHITE.length / 100);
        for (int frame = 0; frame < 10; frame++) {
            assertThat(rig.frame().shareAbove(0.5)).isGreaterThan(0.6);
            assertThat(model.getDrawnTriangles()).isEqualTo(model.getLevelTriangles(model.getLevelCount() - 1));
        }
        assertThat(streaming.getMisses()).isPositive();
        assertThat(streaming.isSettled()).isFalse();
        disk.release();
        Disk.settle(rig);
        assertThat(streaming.getMisses()).isZero();
        assertThat(model.getDrawnTriangles()).isGreaterThan(10_000);
        assertThat(disk.readers).isNotEmpty().doesNotContain(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(strings = {"single", "copies", "parallel"})
    void settledFramesEqualThoseOfTheResidentModel(String how) {
        Disk disk = new Disk(rig.assets, LIT);
        List<ProgressiveNode> models = Stream.of(disk.open(), disk.loadWhole())
                .map(model -> how.equals("copies") ? threeOf(model) : model)
                .toList();
        for (float distance : new float[] {30, 1.5f, 6, 2.5f}) {
            rig.look(new Vector3f(0.3f, 0.4f, 1).multLocal(distance), Vector3f.ZERO);
            if (how.equals("parallel")) {
                rig.parallel(distance / 3);
            }
            List<Pixels> pictures = new ArrayList<>();
            for (ProgressiveNode model : models) {
                rig.root.detachAllChildren();
                attach(model);
                Disk.settle(rig);
                pictures.add(rig.frame());
            }
            assertThat(models.get(0).getDrawnTriangles())
                    .isEqualTo(models.get(1).getDrawnTriangles());
            assertThat(pictures.get(0).minus(pictures.get(1)).max()).isLessThan(2 / 255.0);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterTeleportsWithATricklingDiskAndASmallBudgetThereIsNoHole(boolean morphs) {
        Disk disk = new Disk(rig.assets, WHITE);
        disk.held = true;
        ProgressiveNode model = attach(disk.open());
        model.selection().morphs = morphs;
        streaming.setVideoMemory(7);
        streaming.setMainMemory(9);
        Camera chooser = rig.camera.clone();
        model.setDetailCamera(chooser);
        model.setPixelError(0.3f);
        Random random = new Random(5);
        Set<Integer> counts = new HashSet<>();
        long holes = 0;
        for (int frame = 0; frame < 150; frame++) {
            if (frame % 25 == 0) {
                chooser.setLocation(anyWay(random).multLocal(1.2f));
            }
            disk.permits.release(random.nextInt(14));
            Disk.until(() -> disk.permits.availablePermits() == 0
                    || Disk.loaders().allMatch(thread -> thread.getState() == Thread.State.WAITING));
            rig.look(anyWay(random).multLocal(1.5f), Vector3f.ZERO); // from here the boulder fills the picture
            Pixels picture = rig.frame(0.1f);
            holes += Math.round(picture.count() * (1 - picture.shareAbove(0.5)));
            counts.add((int) model.selection().chunksOf(0).stream()
                    .mapToInt(chunk -> chunk.level)
                    .distinct()
                    .count());
        }
        assertThat(counts).as("levels in one picture").contains(1, 2);
        assertThat(holes == 0).as(holes + " pixels of background").isEqualTo(morphs);
    }

    @Test
    void aSecondViewThatLooksAwayLeavesTheFirstsPictureAlone() {
        attach(new Disk(rig.assets, LIT).open());
        Disk.settle(rig);
        Pixels alone = rig.frame();
        Camera second = rig.camera.clone();
        second.setLocation(new Vector3f(0, 0, -40));
        rig.addView(second);
        Disk.settle(rig);
        assertThat(rig.frame().minus(alone).max()).isZero();
    }

    @ParameterizedTest
    @ValueSource(floats = {2, 5, 8})
    void aSmallBudgetIsSpentOnWhatCanBeShown(float megabytes) {
        ProgressiveNode model = attach(new Disk(rig.assets, WHITE).open());
        model.setPixelError(0.1f);
        streaming.setVideoMemory(megabytes);
        Camera chooser = rig.camera.clone();
        chooser.setLocation(new Vector3f(0, 0, 1.1f));
        model.setDetailCamera(chooser);
        rig.look(new Vector3f(0, 0, 9), Vector3f.ZERO);
        Disk.settle(rig);
        assertThat(streaming.getMisses()).isPositive();
        // The coarser levels under what is drawn take a third more, and the morph needs a rim.
        assertThat(model.selection().chunksOf(0).stream()
                        .mapToLong(Chunk::byteCount)
                        .sum())
                .isGreaterThan((long) (0.65e6 * megabytes));
    }

    @Test
    void whatComesLateMorphsIn() {
        Disk disk = new Disk(rig.assets, LIT);
        ProgressiveNode model = attach(disk.open());
        model.setBakedNormals(false);
        Pixels first = rig.frame(0);
        Disk.until(() -> {
            rig.step(0);
            return streaming.getMisses() == 0;
        });
        Pixels last = rig.frame(0);
        assertThat(last.minus(first).max())
                .as("all has come, and no time has passed")
                .isLessThan(1e-3);
        double greatestStep = 0;
        while (!streaming.isSettled()) {
            Pixels next = rig.frame();
            greatestStep = Math.max(greatestStep, next.minus(last).mean());
            last = next;
        }
        assertThat(greatestStep).isPositive().isLessThan(0.5 * last.minus(first).mean());
    }

    @Test
    void theGpuAndDirectMemoryStayWithinTheBudgetsAndDetachingFreesAll() {
        Disk disk = new Disk(rig.assets, WHITE);
        ProgressiveNode model = attach(disk.open());
        model.setPixelError(0.1f);
        streaming.setEnabled(false);
        rig.step(0);
        GlObjects made = new GlObjects();
        // Other tests' buffers must be gone first, or their going would hide ours.
        Disk.until(() -> {
            long before = directBytes();
            System.gc();
            LockSupport.parkNanos(200_000_000);
            return directBytes() == before;
        });
        long direct = directBytes();
        streaming.setEnabled(true);
        streaming.setMainMemory(6);
        streaming.setVideoMemory(4);
        streaming.setUploadPerFrame(1); // the chunks at the poles have over half of that
        Set<VertexBuffer> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        long[] most = new long[3];
        for (int stop = 0; stop < 8; stop++) {
            rig.look(new Vector3f(FastMath.sin(stop), 0, FastMath.cos(stop)).multLocal(1.2f), Vector3f.ZERO);
            Disk.until(() -> {
                rig.step(1);
                most[0] = Math.max(most[0], directBytes() - direct);
                most[1] = Math.max(
                        most[1],
                        made.live(VertexBuffer.class)
                                .mapToLong(Disk::bytesOnGpu)
                                .sum());
                most[2] = Math.max(
                        most[2],
                        made.live(VertexBuffer.class)
                                .filter(seen::add)
                                .mapToLong(Disk::bytesOnGpu)
                                .sum());
                return streaming.isSettled();
            });
        }
        assertThat(most[0]).as("direct memory").isBetween(5_000_000L, 6_000_000L);
        assertThat(most[1]).as("video memory").isBetween(3_000_000L, 4_000_000L);
        assertThat(most[2]).as("a frame's uploads").isBetween(500_000L, 1_000_000L);
        assertThat(disk.bytesRead.get()).as("far more has passed through").isGreaterThan(6_000_000);

        rig.states.detach(streaming);
        Disk.until(() -> {
            rig.step(0);
            return Disk.loaders().findAny().isEmpty() && made.live(Object.class).count() == 0;
        });
        assertThat(directBytes() - direct).isLessThan(20_000);
        assertThat(disk.openStreams).hasValue(0);
        assertThat(model.getDrawnTriangles()).isBetween(1, 160);
    }

    @Test
    void aModelThatLeavesTheSceneGivesUpAllEvenWhileTheDiskIsStuckButAHiddenOneKeepsIt() {
        Disk disk = new Disk(rig.assets, LIT);
        ProgressiveNode model = attach(disk.open());
        Disk.settle(rig);
        Pixels whole = rig.frame();
        model.setCullHint(CullHint.Always);
        rig.step(0);
        model.setCullHint(CullHint.Inherit);
        assertThat(rig.frame(0).minus(whole).max()).isZero();

        model.removeFromParent();
        rig.step(0);
        disk.held = true;
        attach(model);
        Disk.until(() -> {
            rig.step(0);
            return disk.permits.hasQueuedThreads();
        });
        model.removeFromParent();
        rig.step(0);
        assertThat(streaming.getMainMemoryUsed() + streaming.getVideoMemoryUsed())
                .isZero();
        Disk.until(() -> Disk.loaders().findAny().isEmpty());
        assertThat(disk.openStreams).hasValue(0);
        assertThat(streaming.getFailedReads()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"true, truncated", "false, checksum"})
    void aDamagedFileIsReportedOnceAndLeavesACoarserWholeModel(boolean cut, String cause) {
        Disk disk = new Disk(rig.assets, cut ? Arrays.copyOf(WHITE, WHITE.length / 12) : WHITE);
        for (int at = WHITE.length / 12; at < disk.bytes.length; at += 5000) {
            disk.bytes[at] ^= 1;
        }
        ProgressiveNode model = attach(disk.open());
        model.setPixelError(0.1f);
        rig.look(new Vector3f(0, 0, 1.5f), Vector3f.ZERO);
        try (Logs logs = new Logs()) {
            Disk.settle(rig);
            assertThat(logs.lines()).singleElement().asString().contains("model.vpb", cause);
        }
        assertThat(streaming.getFailedReads()).isGreaterThan(1);
        long read = disk.bytesRead.get();
        assertThat(rig.frame().shareAbove(0.5)).isOne();
        assertThat(streaming.isSettled() && disk.bytesRead.get() == read)
                .as("it is not tried again")
                .isTrue();
        assertThat(model.getDrawnTriangles()).isBetween(2000, model.getLevelTriangles(2));
    }

    @Test
    void aFileThatIsSlowToSkipInIsCopiedOnceAndTheCopyIsDeleted() {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        Supplier<Integer> copies =
                () -> temporary.toFile().list((folder, name) -> name.matches("vesperfx.*vpb")).length;
        int before = copies.get();
        Disk disk = new Disk(rig.assets, WHITE);
        attach(disk.open()).setPixelError(0.1f);
        disk.skipsSlowly = true;
        Disk.settle(rig);
        assertThat(streaming.getMisses() + streaming.getFailedReads() + disk.openStreams.get())
                .isZero();
        assertThat(copies.get()).isEqualTo(before + 1);
        streaming.setEnabled(false);
        Disk.until(() -> copies.get() == before);
    }

    private static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }
}
