package vesperfx.testapps.city;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The soak run's verdict. */
class HoldingsTest {
    @Test
    void cachesThatFillEarlyAreLevelAndAnySteadyGrowthIsNot() {
        assertThat(isLevel(look -> new Holdings(Math.min(look, 3) * 5_000_000, 0, 200 + look % 2, 70)))
                .isTrue();
        assertThat(isLevel(look -> new Holdings(look * 300_000, 0, 0, 0))).isFalse();
        assertThat(isLevel(look -> new Holdings(0, look * 300_000, 0, 0))).isFalse();
        assertThat(isLevel(look -> new Holdings(0, 0, look * 4, 0))).isFalse();
        assertThat(isLevel(look -> new Holdings(0, 0, 0, look * 4))).isFalse();
    }

    private static boolean isLevel(LongFunction<Holdings> looks) {
        return Holdings.areLevel(LongStream.range(0, 10).mapToObj(looks).toList());
    }
}
