package vesperfx.testapps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Range;
import vesperfx.terrain.Erosion;
import vesperfx.terrain.ErosionRules;
import vesperfx.testapps.shell.Assignments;
import vesperfx.testapps.shell.HeightMap;
import vesperfx.testapps.shell.UsageException;

/** Erodes a height map's file by rain. */
@Command(
        name = "erode",
        description = "Erodes an 8- or 16-bit PNG height map by rain, and writes 16 bits.",
        sortOptions = false)
final class ErodeCommand implements Runnable {
    /** In cells a step. */
    private static final float RAIN = 8e-5f;

    @Parameters(paramLabel = "IN", description = "The height map, of 2 to 2,049 pixels on each side.")
    private Path input = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .png file to write.")
    private Path output = Path.of("");

    @Option(names = "--steps", paramLabel = "N", description = "How long it rains (default 600).")
    private int steps = 600;

    @Option(names = "--cell-size", paramLabel = "UNITS", description = "The width of a pixel (default 4).")
    private float cellSize = 4;

    @Option(
            names = "--height",
            paramLabel = "UNITS",
            description = "White over black (default 15%% of the longer side).")
    private @Nullable Float height;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change one of the rules. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    private volatile int done;

    @Override
    public void run() {
        Destinations.check("-o", output, "png");
        HeightMap map = HeightMap.read(input, Erosion.MAX_SIDE);
        float[] heights = map.values().clone();
        try {
            Range.between(0, 1e7f).check("--steps", (float) steps);
            Range.between(0.001f, 10_000).check("--cell-size", cellSize);
            float range = Range.between(0.001f, 1e7f)
                    .check(
                            "--height",
                            height != null ? height : 0.15f * cellSize * (float) Math.max(map.columns(), map.rows()));
            for (int i = 0; i < heights.length; i++) {
                heights[i] *= range;
            }
            Erosion erosion = new Erosion(map.columns(), map.rows(), heights, cellSize, rules());
            Bars.show("Eroding", () -> (double) done / Math.max(steps, 1), () -> {
                for (int step = 1; step <= steps; step++) {
                    erosion.run(1);
                    done = step;
                }
            });
            float[] eroded = erosion.getHeights();
            for (int i = 0; i < eroded.length; i++) {
                eroded[i] /= range;
            }
            new HeightMap(map.columns(), map.rows(), eroded).write(output);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new UsageException("cannot save " + output + ": " + e, e);
        }
        System.out.println("Saved " + output.toAbsolutePath().normalize());
    }

    private ErosionRules rules() {
        ErosionRules rules = new ErosionRules();
        rules.setRainRate(
                Math.min(RAIN * cellSize / new Erosion(2, 2, new float[4], cellSize, rules).getStepTime(), 1));
        rules.setSoilDepth(Math.min(cellSize / 4, 1000));
        for (String assignment : assignments) {
            String[] parts = Assignments.split(assignment);
            Assignments.find(SettingsAccess.of(rules).list(), parts[0], Stream.empty())
                    .parse(parts[1]);
        }
        return rules;
    }
}
