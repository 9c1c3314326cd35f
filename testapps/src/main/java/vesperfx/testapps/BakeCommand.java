package vesperfx.testapps;

import com.jme3.scene.Spatial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vesperfx.progressive.ProgressiveBuilder;
import vesperfx.progressive.ProgressiveFile;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.UsageException;

/** Converts a model into a baked progressive file. */
@Command(name = "bake", description = "Bakes a glTF, GLB, OBJ or j3o model into progressive buffers.")
final class BakeCommand implements Runnable {
    private static final int STEPS = 100;

    @Parameters(paramLabel = "MODEL", description = "The model.")
    private Path model = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .vpb file to write.")
    private Path output = Path.of("");

    @Override
    public void run() {
        Destinations.check("-o", output, "vpb");
        Spatial source = Models.load(model);
        if (source instanceof ProgressiveNode) {
            throw new UsageException("cannot bake " + model + ": it is baked already");
        }
        try {
            ProgressiveBuilder builder = new ProgressiveBuilder(source);
            ProgressiveNode baked = buildWithBar(builder);
            if (baked.getLevelTriangles(0) == 0) {
                throw new UsageException("cannot bake " + model + ": nothing in it can be converted. "
                        + String.join("; ", builder.getSkipped()));
            }
            ProgressiveFile.write(baked, output);
            System.out.printf("%5s %12s %12s%n", "level", "triangles", "error");
            for (int level = 0; level < baked.getLevelCount(); level++) {
                System.out.printf(
                        Locale.ROOT,
                        "%5d %,12d %12.4g%n",
                        level,
                        baked.getLevelTriangles(level),
                        baked.getLevelError(level));
            }
            builder.getSkipped().forEach(line -> System.out.println("Left as it was: " + line));
            System.out.printf(
                    Locale.ROOT,
                    "Saved %s, %,d bytes%n",
                    output.toAbsolutePath().normalize(),
                    Files.size(output));
        } catch (IllegalArgumentException e) {
            throw new UsageException("cannot bake " + model + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UsageException("cannot save " + output + ": " + e, e);
        }
    }

    private static ProgressiveNode buildWithBar(ProgressiveBuilder builder) {
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("Baking")
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setMaxRenderedLength(78)
                .setUpdateIntervalMillis(200)
                .build()) {
            Future<?> ticking = ticker.scheduleAtFixedRate(
                    () -> bar.stepTo((long) (STEPS * builder.getProgress())), 0, 100, TimeUnit.MILLISECONDS);
            ProgressiveNode baked = builder.build();
            ticking.cancel(false);
            bar.stepTo(STEPS);
            return baked;
        } finally {
            ticker.shutdownNow();
        }
    }
}
