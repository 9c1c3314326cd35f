package vesperfx.testapps;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vesperfx.progressive.ProgressiveBuilder;
import vesperfx.progressive.ProgressiveFile;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveTileBaker;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.UsageException;

/** Converts a model, or the tiles of one, into a baked progressive file. */
@Command(name = "bake", description = "Bakes a glTF, GLB, OBJ or j3o model into progressive buffers.")
final class BakeCommand implements Runnable {

    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "The model; or the tiles of one, which are loaded one at a time.")
    private List<Path> models = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .vpb file to write.")
    private Path output = Path.of("");

    @Override
    public void run() {
        Destinations.check("-o", output, "vpb");
        try {
            List<String> skipped = models.size() == 1 ? bakeWhole(models.get(0)) : bakeTiles();
            ProgressiveNode baked = Models.stream(output, FileLocator.class);
            System.out.printf("%5s %12s %12s%n", "level", "triangles", "error");
            for (int level = 0; level < baked.getLevelCount(); level++) {
                System.out.printf(
                        Locale.ROOT,
                        "%5d %,12d %12.4g%n",
                        level,
                        baked.getLevelTriangles(level),
                        baked.getLevelError(level));
            }
            skipped.forEach(line -> System.out.println("Left as it was: " + line));
            System.out.printf(
                    Locale.ROOT,
                    "Saved %s, %,d bytes%n",
                    output.toAbsolutePath().normalize(),
                    Files.size(output));
        } catch (IOException e) {
            throw new UsageException("cannot save " + output + ": " + e, e);
        }
    }

    private List<String> bakeWhole(Path model) throws IOException {
        try {
            ProgressiveBuilder builder = new ProgressiveBuilder(load(model, new DesktopAssetManager(true)));
            Bars.show("Baking", builder::getProgress, () -> {
                ProgressiveNode baked = builder.build();
                if (baked.getLevelTriangles(0) == 0) {
                    throw refusal(model, "nothing in it can be converted. " + String.join("; ", builder.getSkipped()));
                }
                ProgressiveFile.write(baked, output);
            });
            return builder.getSkipped();
        } catch (IllegalArgumentException e) {
            throw refusal(model, e.getMessage());
        }
    }

    private List<String> bakeTiles() throws IOException {
        AssetManager assets = new DesktopAssetManager(true);
        try (ProgressiveTileBaker baker = new ProgressiveTileBaker(output)) {
            for (Path tile : models) {
                try {
                    baker.add(load(tile, assets));
                } catch (IllegalArgumentException e) {
                    throw refusal(tile, e.getMessage());
                }
            }
            Bars.show("Baking", baker::getProgress, baker::bake);
            return baker.getSkipped();
        } catch (IllegalArgumentException e) {
            throw refusal(output, e.getMessage());
        }
    }

    private static Spatial load(Path model, AssetManager assets) {
        Spatial source = Models.load(model, assets);
        if (source instanceof ProgressiveNode) {
            throw refusal(model, "it is baked already");
        }
        return source;
    }

    private static UsageException refusal(Path model, @Nullable String reason) {
        return new UsageException("cannot bake " + model + ": " + reason);
    }
}
