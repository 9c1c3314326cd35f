package vesperfx.testapps.bench;

import com.jme3.scene.Spatial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vesperfx.testapps.scenes.Paving;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.UsageException;
import vesperfx.testapps.shell.Window;

/** Runs benchmark cases and prints their medians. */
@Command(name = "bench", description = "Times VesperFX against stock jME, in whole frames at 1280x720.")
public final class BenchCommand implements Runnable {
    private static final List<BenchCase> CASES = Stream.of(
                    LightCases.all(),
                    DecalCases.all(),
                    ClutterCases.all(),
                    WeatherCases.all(),
                    WetCases.all(),
                    ProgressiveCases.all(),
                    ScaleCases.all(),
                    AirCases.all(),
                    IndirectCases.all(),
                    CameraCases.all(),
                    ShadowCases.all(),
                    MaterialCases.all(),
                    CharacterCases.all(),
                    TerrainCases.all(),
                    List.of(
                            new BenchCase("look", false, LookCase::measure),
                            new BenchCase("night-city", false, CityCase::measure)))
            .flatMap(List::stream)
            .toList();

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "One case; without it, all that can run.")
    private @Nullable String name;

    @Option(names = "--json", description = "Print one JSON object a case.")
    private boolean json;

    @Option(names = "--model", paramLabel = "FILE", description = "The scene for the cases that need one.")
    private @Nullable Path model;

    @Option(names = "--list", description = "Name the cases.")
    private boolean list;

    @Override
    public void run() {
        if (list) {
            CASES.forEach(each -> System.out.println(each.name() + (each.needsModel() ? " (needs --model)" : "")));
            return;
        }
        List<BenchCase> chosen = choose();
        Spatial scene = model == null ? null : Paving.isPicture(model) ? Paving.load(model) : Models.load(model);
        new Window() {
            @Override
            public void simpleInitApp() {
                viewPort.setEnabled(false);
                guiViewPort.setEnabled(false);
                for (BenchCase each : chosen) {
                    Result result = each.measure().apply(new Arena(this, scene));
                    System.out.println(json ? result.toJson() : result.toText());
                }
                stop();
            }
        }.runToEnd(Arena.WIDTH, Arena.HEIGHT);
    }

    private List<BenchCase> choose() {
        List<BenchCase> chosen = new ArrayList<>();
        for (BenchCase each : CASES) {
            boolean runnable = model != null || !each.needsModel();
            if (each.name().equalsIgnoreCase(name) && !runnable) {
                throw new UsageException("the case " + each.name() + " needs --model FILE");
            } else if (name == null && !runnable) {
                System.err.println(each.name() + ": skipped, since it needs --model FILE");
            } else if (name == null || each.name().equalsIgnoreCase(name)) {
                chosen.add(each);
            }
        }
        if (chosen.isEmpty()) {
            throw new UsageException("unknown case '" + name + "'; there are: "
                    + CASES.stream().map(BenchCase::name).collect(Collectors.joining(", ")));
        }
        return chosen;
    }
}
