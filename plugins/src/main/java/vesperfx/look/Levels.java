package vesperfx.look;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.core.Quality;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.shadow.ShadowState;
import vesperfx.shadow.SunShadowFilter;

/** What each quality means for the parts of a look. */
final class Levels {
    private final List<Consumer<Quality>> rows = new ArrayList<>();

    Levels(ShadowState shadows, OcclusionFilter occlusion, AfterlightFilter afterlights, ToneFilter tone) {
        SunShadowFilter sun = shadows.getSun();
        row(sun::getResolution, sun::setResolution, 1024, 2048, 2048);

        row(sun::getCascades, sun::setCascades, 2, 3, 4);
        row(shadows.getLamps()::isAllLamps, shadows.getLamps()::setAllLamps, false, false, true);
        row(shadows.getShafts()::isEnabled, shadows.getShafts()::setEnabled, false, false, true);
        row(occlusion::getQuality, occlusion::setQuality, Quality.LOW, Quality.MEDIUM, Quality.HIGH);
        row(afterlights::getQuality, afterlights::setQuality, Quality.MEDIUM, Quality.HIGH, Quality.HIGH);
        row(tone::getGlow, tone::setGlow, 0f, 0.15f, 0.15f);
    }

    void apply(Quality quality) {
        rows.forEach(row -> row.accept(quality));
    }

    private <T> void row(Supplier<T> getter, Consumer<T> setter, T low, T medium, T high) {
        Suggestion<T> setting = new Suggestion<>(getter, setter);
        rows.add(quality -> setting.offer(quality == Quality.LOW ? low : quality == Quality.MEDIUM ? medium : high));
    }
}
