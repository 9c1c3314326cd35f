package vesperfx.contract;

import static vesperfx.testing.Props.with;

import java.util.List;
import java.util.Map;
import vesperfx.core.Quality;
import vesperfx.material.Flesh;
import vesperfx.material.SkinFilter;
import vesperfx.material.TranslucencyFilter;

/** The filters for light under a surface, as the contract tests them. */
final class BodySubjects {
    static final List<FilterSubject> FILTERS = List.of(
            new FilterSubject(
                    SkinFilter.class,
                    () -> with(new SkinFilter(), skin -> skin.setQuality(Quality.HIGH)),
                    FilterPictures.within(0.25, Flesh::diffused),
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
}
