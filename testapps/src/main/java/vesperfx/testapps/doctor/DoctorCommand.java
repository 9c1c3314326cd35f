package vesperfx.testapps.doctor;

import com.jme3.scene.Node;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Window;

/** Says what the library will do on this machine. It fails if any technique does. */
@Command(
        name = "doctor",
        description = "Prints the GPU and the driver, then draws each technique and reports failures.")
public final class DoctorCommand implements Callable<Integer> {
    private static final List<Trial> ALL_TRIALS =
            Stream.concat(Trials.ALL.stream(), TerrainTrials.ALL.stream()).toList();

    private int working;

    @Override
    public Integer call() {
        Machine.printSoftware();
        new Window() {
            @Override
            public void simpleInitApp() {
                viewPort.setEnabled(false);
                guiViewPort.setEnabled(false);
                Machine.printGraphics(renderer);
                Node street = Street.build(assetManager);
                examine(() -> new Rehearsal(this, street));
                stop();
            }
        }.runToEnd(Rehearsal.WIDTH, Rehearsal.HEIGHT);
        System.out.printf("%n%d of %d techniques work.%n", working, ALL_TRIALS.size());
        return working == ALL_TRIALS.size() ? 0 : 1;
    }

    private void examine(Supplier<Rehearsal> stage) {
        ByteBuffer bare;
        try {
            bare = stage.get().picture();
        } catch (RuntimeException e) {
            Machine.line("stock jME", "FAILED: " + e);
            return;
        }
        for (Trial trial : ALL_TRIALS) {
            try {
                String fault = trial.fault(stage, bare);
                working += fault == null ? 1 : 0;
                Machine.line(trial.name(), fault == null ? "works" : "FAILED: " + fault);
            } catch (UnsupportedOperationException e) {
                Machine.line(trial.name(), "UNSUPPORTED: " + e.getMessage());
            } catch (RuntimeException e) {
                // A shader's error has the driver's own words.
                Machine.line(trial.name(), "FAILED: " + e);
            }
        }
    }
}
