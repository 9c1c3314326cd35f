package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every test app, as a user starts it. */
class AppsTest extends ProgramRuns {
    /** Progressive buffers look like the full mesh unless they show their levels, and a governor needs time. */
    private static final Map<String, String> TO_SHOW =
            Map.of("progressive", " --set levelColors=true", "governor", " --set triangleLimit=1 --frames 200");

    @Test
    void everyListedAppDrawsAndOffTakesItsTechniqueAway() throws Exception {
        List<String> apps =
                run("--list").out().stream().map(line -> line.split(" ")[0]).toList();
        assertThat(apps).contains("afterlights");
        for (String app : apps) {
            String[] arguments = (app + TO_SHOW.getOrDefault(app, "")).split(" ");
            // A start keeps about one core busy, so the three runs go side by side.
            List<int[]> pictures = Stream.of(arguments, arguments, (String.join(" ", arguments) + " --off").split(" "))
                    .map(each -> new FutureTask<>(() -> picture(each)))
                    .peek(task -> new Thread(task).start())
                    .toList()
                    .stream()
                    .map(AppsTest::result)
                    .toList();
            assertThat(pictures.get(1)).as("a second run of " + app).isEqualTo(pictures.get(0));
            double change = difference(pictures.get(0), pictures.get(2));
            if (app.equals("adopt-lights")) {
                assertThat(change).as("it must look like stock").isBetween(0.001, 0.5);
            } else {
                // Drops cover only a small part of the picture.
                assertThat(change).as(app).isGreaterThan(app.equals("rainy-glass") ? 1 : 2);
            }
        }
    }

    @Test
    void aPartOfTheCityHasASwitchOfItsOwn() throws Exception {
        int[] dark = picture("--set", "afterlights=OFF", "--set", "beams=off", "--set", "Weather=off");
        assertThat(difference(dark, picture("--off"))).isLessThan(difference(dark, picture()) / 3);
    }

    private static int[] result(FutureTask<int[]> task) {
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }
}
