package vesperfx.shadow;

import static java.util.Objects.requireNonNull;

import com.jme3.light.Light;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LampSink;
import vesperfx.core.internal.light.ViewFrustum;

/** Those lamps of a test whose reach is in view, from the most important down. */
final class LampsInView extends LampSink {
    /** A lamp keeps its shadow until another matters this much more, so that two do not take turns. */
    private static final float LOYALTY = 1.5f;

    /** One that reaches everything counts as having this radius. */
    private static final float WIDEST = 1000;

    private final View view;
    private final Predicate<Light> wanted;
    private final Predicate<Light> favoured;
    private final ViewFrustum frustum = new ViewFrustum();
    private final LampRecord record = new LampRecord();
    private final List<Light> lamps = new ArrayList<>();
    private final Set<Light> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Ranking ranking = new Ranking();
    private @Nullable Light present;

    LampsInView(View view, Predicate<Light> wanted, Predicate<Light> favoured) {
        this.view = view;
        this.wanted = wanted;
        this.favoured = favoured;
    }

    void gather() {
        lamps.clear();
        ranking.clear();
        frustum.fit(view.camera(), Float.POSITIVE_INFINITY, 0);
        view.lights().addLampsTo(this);
        ranking.sort();
        met.clear();
    }

    int size() {
        return lamps.size();
    }

    Light get(int rank) {
        return lamps.get(ranking.get(rank));
    }

    @Override
    public boolean add(Light light, float factor, float keys) {
        present = light;
        return !wanted.test(light) || !met.add(light) || super.add(light, factor, keys);
    }

    /** Bulk lights have no identity, and so no map. */
    @Override
    public void addAll(float[] bulk, int count, float factor) {}

    /** A lamp matters as much as its light would at the camera, if it did not end at its radius. */
    @Override
    protected void add(float[] packed, int at, float factor, float keys) {
        float radius = packed[at + LampRecord.RADIUS];
        if (record.encode(packed, at, factor, radius, view, frustum)) {
            float[] seen = record.values();
            float squared = seen[0] * seen[0] + seen[1] * seen[1] + seen[2] * seen[2];
            float brightness = 0;
            for (int i = LampRecord.COLOR; i < LampRecord.COLOR + 3; i++) {
                brightness += Math.abs(seen[i]);
            }
            float favour = favoured.test(requireNonNull(present)) ? LOYALTY : 1;
            ranking.add((1 + squared / Math.min(radius, WIDEST)) / (brightness * favour), lamps.size());
            lamps.add(requireNonNull(present));
        }
    }
}
