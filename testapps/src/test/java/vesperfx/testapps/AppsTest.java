package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every test app, by its command line. */
class AppsTest extends ProgramRuns {
    /** Progressive buffers look like the full mesh unless they show their levels, and a governor needs time. */
    private static final Map<String, String> TO_SHOW = Map.of(
            "progressive",
            " --set showLevels=true",
            "governor",
            " --set triangleLimit=1 --frames 110",
            "depth-of-field",
            " --set fNumber=0.3 --set maxBlur=0.05",
            "motion-blur",
            " --set shutterTime=0.2 --set maxBlur=0.3 --frames 4");

    /** Between them they have every source of chance: threads that bake, spray and read, and the weather. */
    private static final List<String> REPEATED = List.of("night-city", "streaming");

    /** The least change of those that touch a small part of the picture, or are meant to look much as stock does. */
    private static final Map<String, Double> SLIGHT = Map.of(
            "rainy-glass",
            1.0,
            "gooey",
            1.0,
            "governor",
            1.0,
            "skin",
            0.2,
            "terrain",
            0.5,
            "displacement",
            0.5,
            "erosion",
            0.5);

    @Test
    void everyListedAppDrawsAndOffTakesItsTechniqueAway() throws Exception {
        List<String> apps =
                run("--list").out().stream().map(line -> line.split(" ")[0]).toList();
        assertThat(apps).contains("afterlights");
        List<String> commands = new ArrayList<>();
        for (String app : apps) {
            String on = app + TO_SHOW.getOrDefault(app, "");
            commands.addAll(List.of(on, on + " --off"));
        }
        REPEATED.forEach(app -> commands.add(app + TO_SHOW.getOrDefault(app, "")));

        Iterator<int[]> pictures = pictures(commands.toArray(String[]::new)).iterator();
        Map<String, int[]> drawn = new HashMap<>();
        for (String app : apps) {
            drawn.put(app, pictures.next());
            double change = difference(drawn.get(app), pictures.next());
            if (app.equals("adopt-lights")) {
                assertThat(change).as("it must look like stock").isBetween(0.001, 0.5);
            } else {
                assertThat(change).as(app).isGreaterThan(SLIGHT.getOrDefault(app, 2.0));
            }
        }
        REPEATED.forEach(
                app -> assertThat(pictures.next()).as("a second run of " + app).isEqualTo(drawn.get(app)));
    }
}
