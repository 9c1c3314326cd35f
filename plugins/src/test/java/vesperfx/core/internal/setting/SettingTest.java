package vesperfx.core.internal.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.math.ColorRGBA;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import vesperfx.testing.SettingChecks;

/** Settings from text. */
class SettingTest {
    private final Settings settings = new Settings();
    private final FloatSetting radius =
            settings.number("Radius", 1, Range.between(-2, 2.5f).in("world units"));
    private final BooleanSetting soft = settings.flag("Soft", false);
    private final ColorSetting tint = settings.color("Tint", ColorRGBA.White);

    @Test
    void textIsReadInAnyCaseAndSpacing() {
        radius.parse(" 2e-1 ");
        soft.parse("TRUE");
        tint.parse("0.5, 0,2");
        assertThat(SettingChecks.values(settings)).containsExactly(0.2f, true, new ColorRGBA(0.5f, 0, 2, 1));
    }

    @Test
    void aRefusalNamesTheSettingItsRangeAndItsUnit() {
        assertThatThrownBy(() -> radius.parse("3"))
                .hasMessage("Radius must be between -2 and 2.5 world units, but was 3.0");
        assertThatThrownBy(() -> soft.parse("yes")).hasMessage("Soft must be true or false, but was 'yes'");
    }

    @Property(tries = 300, seed = "1")
    void anyTextEitherGivesALegalValueOrIsRefusedAndKeepsTheOld(@ForAll long seed) {
        Random random = new Random(seed);
        String[] pieces = {"1", "0", "-", ".", ",", ",", "e9", "NaN", "Infinity", " ", "x"};
        String text = random.ints(random.nextInt(7), 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining());
        for (Setting<?> setting : settings.list()) {
            Object before = setting.get();
            try {
                setting.parse(text);
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).hasMessageStartingWith(setting.name() + " must be");
                assertThat(setting.get()).isEqualTo(before);
            }
        }
        assertThat(radius.get()).isBetween(-2f, 2.5f);
        assertThat(tint.get().r + tint.get().g + tint.get().b).isFinite().isNotNegative();
    }
}
