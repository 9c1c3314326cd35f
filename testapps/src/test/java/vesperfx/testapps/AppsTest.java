package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Every test app, as a user starts it. */
class AppsTest extends ProgramRuns {
    /** Progressive buffers look like the full mesh unless they show their levels, and a governor needs time. */
    private static final Map<String, String> TO_SHOW = Map.of(
            "progressive",
            " --set showLevels=true",
            "governor",
            " --set triangleLimit=1 --frames 200",
            "depth-of-field",
            " --set fNumber=0.3 --set maxBlur=0.05",
            "motion-blur",
            " --set shutterTime=0.2 --set maxBlur=0.3 --frames 4");

    /** Between them they have every source of chance: threads that bake, spray and read, the clock, and the weather. */
    private static final Set<String> REPEATED = Set.of("night-city", "streaming", "governor");

    /** The least change of those that touch a small part of the picture, or are meant to look much as stock does. */
    private static final Map<String, Double> SLIGHT =
            Map.of("rainy-glass", 1.0, "gooey", 1.0, "skin", 0.2, "terrain", 0.5, "displacement", 0.5, "erosion", 0.5);

    @Test
    void everyListedAppDrawsAndOffTakesItsTechniqueAway() throws Exception {
        List<String> apps =
                run("--list").out().stream().map(line -> line.split(" ")[0]).toList();
        assertThat(apps).contains("afterlights");
        for (String app : apps) {
            String[] arguments = (app + TO_SHOW.getOrDefault(app, "")).split(" ");
            // A run keeps one core busy, so two go side by side.
            FutureTask<int[]> off =
                    new FutureTask<>(() -> picture((String.join(" ", arguments) + " --off").split(" ")));
            new Thread(off).start();
            int[] on = picture(arguments);
            if (REPEATED.contains(app)) {
                assertThat(picture(arguments)).as("a second run of " + app).isEqualTo(on);
            }
            double change = difference(on, off.get());
            if (app.equals("adopt-lights")) {
                assertThat(change).as("it must look like stock").isBetween(0.001, 0.5);
            } else {

                assertThat(change).as(app).isGreaterThan(SLIGHT.getOrDefault(app, 2.0));
            }
        }
    }

    @Test
    void aPartOfTheCityHasASwitchOfItsOwn() throws Exception {
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
        int[] dark = picture(("--model plain.obj --set afterlights=OFF --set beams=off --set Weather=off"
                        + " --set sky=off --set fog=off --set exposure=off")
                .split(" "));
        assertThat(difference(dark, picture("--model", "plain.obj", "--off")))
                .isLessThan(difference(dark, picture("--model", "plain.obj")) / 3);
    }
}
