package vesperfx.contract;

import static vesperfx.testing.Props.with;

import java.util.List;
import java.util.Map;
import vesperfx.core.Quality;
import vesperfx.core.internal.SceneFilter;
import vesperfx.material.Flesh;
import vesperfx.material.SkinFilter;
import vesperfx.material.TranslucencyFilter;
import vesperfx.testing.Rig;

/** The filters for light under a surface, as the contract tests them. */
final class BodySubjects {
    static final List<FilterSubject> FILTERS = List.of(
            new FilterSubject(
                    SkinFilter.class,
                    () -> with(new SkinFilter(), skin -> skin.setQuality(Quality.HIGH)),
                    BodySubjects::followsTheProfile,
                    0,
                    true,
                    Map.of(),
                    Flesh::addStripes),
            new FilterSubject(
                    TranslucencyFilter.class,
                    TranslucencyFilter::new,
                    FilterPictures.within(0.03, Flesh::shoneThrough),
                    0,
                    true,
                    Map.of(),
                    Flesh::addSlab));

    private BodySubjects() {}

    /** Through the parallel camera most of the profile lies within a pixel, where whole pixels are a rough stand-in. */
    private static void followsTheProfile(Rig rig, SceneFilter filter) {
        FilterPictures.within(rig.camera.isParallelProjection() ? 0.4 : 0.25, Flesh::diffused)
                .accept(rig, filter);
    }
}
