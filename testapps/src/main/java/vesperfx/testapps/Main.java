package vesperfx.testapps;

import com.jme3.scene.Spatial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vesperfx.testapps.apps.Catalog;
import vesperfx.testapps.bench.BenchCommand;
import vesperfx.testapps.city.SoakCommand;
import vesperfx.testapps.doctor.DoctorCommand;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Options;
import vesperfx.testapps.shell.Shell;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/** Runs a test app, the gallery, or one of the tools. */
@Command(
        name = "scripts/run",
        description = "Runs a test app, which with no APP is the night city.",
        sortOptions = false,
        subcommands = {BakeCommand.class, ErodeCommand.class, BenchCommand.class, SoakCommand.class, DoctorCommand.class
        })
public final class Main implements Runnable {
    private static final int FRAMES_FOR_A_PICTURE = 3;

    @Parameters(arity = "0..1", paramLabel = "APP", description = "The test app, or gallery.")
    private String app = "night-city";

    @Option(names = "--list", description = "Name the test apps.")
    private boolean list;

    @Option(names = "--model", paramLabel = "FILE", description = "Use a glTF, GLB, OBJ, j3o or vpb file as the scene.")
    private @Nullable Path model;

    @Option(names = "--camera", paramLabel = "X,Y,Z", description = "Where the camera stands.")
    private @Nullable String camera;

    @Option(names = "--look-at", paramLabel = "X,Y,Z", description = "What the camera looks at.")
    private @Nullable String lookAt;

    @Option(names = "--off", description = "Show the same view without the technique.")
    private boolean off;

    @Option(names = "--size", paramLabel = "WxH", description = "The size in pixels (default 1280x720).")
    private String size = "1280x720";

    @Option(names = "--frames", paramLabel = "N", description = "Step N frames of 1/60 s, then exit.")
    private @Nullable Integer frames;

    @Option(names = "--live", description = "With --frames or --shot, keep the real clock and the panel.")
    private boolean live;

    @Option(names = "--shot", paramLabel = "FILE", description = "Save the last frame as a .png or .jpg, then exit.")
    private @Nullable Path shot;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change a setting. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it
    private boolean help;

    public static void main(String[] args) {
        if (FirstThread.isNeeded()) {
            System.exit(FirstThread.runAgain(args));
        }
        System.exit(execute(args));
    }

    /** Returns the exit code. */
    static int execute(String[] args) {
        System.setProperty("java.awt.headless", "true");
        QuietLog.install();
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, unused) -> report(problem))
                .setExecutionExceptionHandler((problem, command, result) -> {
                    if (problem instanceof UsageException) {
                        return report(problem);
                    }
                    throw problem;
                })
                .execute(args);
    }

    @Override
    public void run() {
        if (list) {
            Catalog.APPS.forEach(entry -> System.out.printf("%-14s %s%n", entry.name(), entry.description()));
            return;
        }
        if (frames != null && frames < 1) {
            throw new UsageException("--frames must be at least 1, but was " + frames);
        }
        TestApp.Entry entry = app.equalsIgnoreCase("gallery") ? null : Catalog.find(app);
        boolean unattended = Boolean.getBoolean("vesperfx.unattended");
        if (entry == null && (!assignments.isEmpty() || (model != null && unattended))) {
            throw new UsageException((assignments.isEmpty() ? "--model" : "--set") + " needs the name of a test app");
        }
        int[] pixels = Arguments.size(size);
        Path picture = shot;
        if (picture == null && unattended) {
            picture = Path.of((entry == null ? "gallery" : entry.name()) + ".png");
        }
        if (picture != null) {
            Destinations.check("--shot", picture, "png", "jpg");
        }
        Options options = new Options(
                camera == null ? null : Arguments.point("--camera", camera),
                lookAt == null ? null : Arguments.point("--look-at", lookAt),
                off,
                frames != null ? frames : picture != null ? FRAMES_FOR_A_PICTURE : 0,
                live,
                picture,
                assignments);
        Spatial scene = model == null
                ? null
                : entry == null ? Models.load(model) : entry.app().load(model);
        new Shell(Catalog.APPS, entry, scene, options).runToEnd(pixels[0], pixels[1]);
        if (picture != null) {
            System.out.println("Saved " + picture.toAbsolutePath().normalize());
        }
    }

    private static int report(Exception problem) {
        System.err.println("error: " + String.valueOf(problem.getMessage()).replaceAll("\\s*\\R\\s*", " "));
        return 2;
    }
}
