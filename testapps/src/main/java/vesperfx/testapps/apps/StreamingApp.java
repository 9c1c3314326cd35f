package vesperfx.testapps.apps;

import static java.util.Objects.requireNonNull;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.progressive.ProgressiveFile;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Landscape;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Plot;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.SlowDisk;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;
import vesperfx.testapps.shell.Waiting;

/** A baked landscape, or a model, that comes from the disk as the camera moves. Off leaves its coarsest level. */
final class StreamingApp implements TestApp {
    private static final float HEIGHT = 110;
    private static final float JUMP_SECONDS = 4;

    /** Whether the model of the command line is one that this has opened. */
    private boolean modelIsStreamed;

    /** A baked file may well be too large to load. */
    @Override
    public Spatial load(Path file) {
        modelIsStreamed = file.toString().toLowerCase(Locale.ROOT).endsWith(".vpb") && Files.isRegularFile(file);
        return modelIsStreamed ? Models.stream(file, SlowDisk.class) : Models.load(file);
    }

    @Override
    public void start(Show show) {
        SlowDisk.setSlow(false);
        Spatial given = show.model();
        ProgressiveNode model = modelIsStreamed ? (ProgressiveNode) requireNonNull(given) : bake(show, given);
        show.root().attachChild(model);
        show.offer(SettingsAccess.of(model).list(), () -> {});

        ProgressiveStreamingState streaming = new ProgressiveStreamingState();
        if (given == null) {
            streaming.setMainMemory(48);
            streaming.setVideoMemory(40);
            fly(show);
        }
        show.present(streaming);
        show.offer(SettingsAccess.of(streaming).list(), () -> {});
        show.choose("Disk", List.of("fast", "slow"), "fast", disk -> SlowDisk.setSlow(disk.equals("slow")));
        if (show.isScripted()) {
            show.attach(new Waiting(streaming));
        }
        show.report(() -> String.format(
                Locale.ROOT, "%,d of %,d triangles", model.getDrawnTriangles(), model.getLevelTriangles(0)));
        show.plot(new Plot("%.1f MB")
                .line("Main", streaming::getMainMemoryUsed)
                .line("Video", streaming::getVideoMemoryUsed));
        show.plot(new Plot("%.0f").line("Misses", streaming::getMisses));
        Outdoors.DAY.surround(show.assets(), show.root()).setDirection(new Vector3f(-0.75f, -0.45f, -0.45f));
    }

    private static ProgressiveNode bake(Show show, @Nullable Spatial given) {
        try {
            Path file = Files.createTempFile("vesperfx", ".vpb");
            file.toFile().deleteOnExit();
            if (given == null) {
                Landscape.bake(show.assets(), Landscape.SHOWN_TRIANGLES, file);
            } else {
                given.removeFromParent();
                ProgressiveFile.write(Models.progressive(given), file);
            }
            return Models.stream(file, SlowDisk.class);
        } catch (IOException e) {
            throw new UsageException("cannot bake to a temporary file: " + e, e);
        }
    }

    private static void fly(Show show) {
        Camera start = show.camera().clone();
        Landscape.fly(start, 0, HEIGHT);
        Vector3f eye = start.getLocation();
        show.view(eye, eye.add(start.getDirection()));
        String[] mode = {""};
        show.choose("Camera", List.of("flies", "jumps", "free"), "flies", chosen -> mode[0] = chosen);
        show.whenPlaced(() -> mode[0] = show.camera().getLocation().equals(eye) ? mode[0] : "free");
        show.root().addControl(new Clockwork(time -> {
            if (!mode[0].equals("free")) {
                Landscape.fly(
                        show.camera(),
                        mode[0].equals("flies") ? time : 14 * FastMath.floor(time / JUMP_SECONDS),
                        HEIGHT);
            }
        }));
    }
}
