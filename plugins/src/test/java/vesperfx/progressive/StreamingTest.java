package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Gl;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** A streamed model against the same one in memory, with a disk that is fast, slow, stuck or damaged. */
class StreamingTest {
    private static final byte[] WHITE = Disk.bake(Boulders.dense());
    private static final byte[] LIT = Disk.bake(ProgressiveNode.of(Boulders.lit(Gl.assets(true), 150, true)));

    private final Rig rig = Rig.offscreen(200, 200, true).look(new Vector3f(0, 0, 2.2f), Vector3f.ZERO);
    private final ProgressiveStreamingState streaming = new ProgressiveStreamingState();

    StreamingTest() {
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -0.5f, -1).normalizeLocal()));
        rig.states.attach(streaming);
    }

    @AfterEach
    void detach() {
        rig.states.cleanup();
        Disk.until(() -> Disk.loaders().findAny().isEmpty());
    }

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

    @Test
    void raysMeetWhatIsInMemoryAndNeverSlipThrough() {
        Disk disk = new Disk(rig.assets, WHITE);
        ProgressiveNode model = attach(disk.open());
        ProgressiveNode whole = Boulders.dense();
        model.setPixelError(0.1f);
        streaming.setMainMemory(5);
        rig.look(new Vector3f(0, 0, 1.15f), Vector3f.ZERO);
        Disk.settle(rig);
        Random random = new Random(1);
        int exact = 0;
        for (int i = 0; i < 400; i++) {
            Vector3f way = anyWay(random);
            Ray ray = new Ray(way.mult(2), way.negate());
            CollisionResults due = new CollisionResults();
            CollisionResults found = new CollisionResults();
            whole.collideWith(ray, due);
            model.collideWith(ray, found);
            float off = Math.abs(found.getClosestCollision().getDistance()
                    - due.getClosestCollision().getDistance());
            assertThat(off).isLessThan(3 * model.getLevelError(3));
            exact += off < 1e-6 ? 1 : 0;
        }
        assertThat(exact).as("near the camera it has the full detail").isBetween(5, 200);
        assertThat(disk.readers).doesNotContain(Thread.currentThread());
        assertThat(model.toMesh(2).getFloatBuffer(VertexBuffer.Type.Position))
                .isEqualTo(whole.toMesh(2).getFloatBuffer(VertexBuffer.Type.Position));
    }

    @Test
    void aJ3oHoldsTheNameOfTheFileAndTheGamesChanges(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("rock.vpb"), LIT);
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(folder.toString(), FileLocator.class);
        assertThatThrownBy(() -> ProgressiveFile.stream(assets, "absent.vpb"))
                .isInstanceOf(AssetNotFoundException.class);
        ProgressiveNode herd = attach(threeOf(ProgressiveFile.stream(assets, "rock.vpb")));
        ((Geometry) herd.getChild(0)).getMaterial().setColor("Diffuse", ColorRGBA.Red);
        Disk.settle(rig);
        Pixels due = rig.frame();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        new BinaryExporter().save(herd, saved);
        assertThat(saved.size()).isLessThan(20_000);
        for (Spatial again : List.of(herd.clone(), BinaryExporter.saveAndLoad(assets, herd))) {
            rig.root.detachAllChildren();
            rig.root.attachChild(again);
            Disk.settle(rig);
            assertThat(rig.frame().minus(due).max()).isLessThan(2 / 255.0);
        }
    }

    @Test
    void aGameThatForgetsTheStateIsToldOnceAndSettingsAreChecked() {
        SettingChecks.checkSetters(streaming, SettingsAccess.of(streaming));
        rig.states.detach(streaming);
        attach(new Disk(rig.assets, LIT).open());
        try (Logs logs = new Logs()) {
            IntStream.range(0, 300).forEach(frame -> rig.step(Rig.TPF));
            assertThat(logs.lines()).singleElement().asString().contains("ProgressiveStreamingState");
        }
    }

    private ProgressiveNode attach(ProgressiveNode model) {
        rig.root.attachChild(model);
        return model;
    }

    private static ProgressiveNode threeOf(ProgressiveNode model) {
        ProgressiveInstancedNode herd = new ProgressiveInstancedNode(model);
        IntStream.range(0, 3).forEach(i -> herd.addCopy().move(-2 * i, 0, -5 * i));
        return herd;
    }

    private static Vector3f anyWay(Random random) {
        return new Vector3f((float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian())
                .normalizeLocal();
    }

    private static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }
}
