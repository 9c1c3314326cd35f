package vesperfx.look;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import vesperfx.core.internal.Sizes;
import vesperfx.fog.HeightFogFilter;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.shadow.LightShaftFilter;
import vesperfx.shadow.ShadowState;
import vesperfx.shadow.SunShadowFilter;

/** Scales the distances of a look to a scene, whose unit may be anything. */
final class Fit {
    /** Cascades that went further would be too coarse near the eye. */
    private static final float FURTHEST_SHADOWS = 400;

    private final List<Consumer<Float>> bySight = new ArrayList<>();
    private final Suggestion<Float> baseHeight;

    Fit(ShadowState shadows, OcclusionFilter occlusion, HeightFogFilter fog) {
        SunShadowFilter sun = shadows.getSun();
        LightShaftFilter shafts = shadows.getShafts();
        row(sun::getDistance, sun::setDistance, sight -> Math.min(sight, FURTHEST_SHADOWS));
        row(sun::getPenumbraWidth, sun::setPenumbraWidth, sight -> Math.min(sight, FURTHEST_SHADOWS) / 4000);
        row(shafts::getDistance, shafts::setDistance, sight -> Math.min(sight / 3, FURTHEST_SHADOWS));
        row(shafts::getDensity, shafts::setDensity, sight -> 0.15 / sight);
        row(occlusion::getRadius, occlusion::setRadius, sight -> 0.08 * Math.sqrt(sight));
        row(fog::getDensity, fog::setDensity, sight -> 0.2 / sight);
        row(fog::getFalloff, fog::setFalloff, sight -> 5 / sight);
        baseHeight = new Suggestion<>(fog::getBaseHeight, fog::setBaseHeight);
    }

    /** Returns false while there is nothing to go by. */
    boolean apply(Camera camera, List<Geometry> scene) {
        float sight = 0;
        float floor = camera.getLocation().y;
        for (Geometry part : scene) {
            BoundingVolume bound = part.getWorldBound();
            float radius = Sizes.radiusOf(bound);
            if (bound != null && Float.isFinite(radius) && Vector3f.isValidVector(bound.getCenter())) {
                sight = Math.max(sight, bound.distanceTo(camera.getLocation()) + radius);
                floor = Math.min(floor, bound.getCenter().y);
            }
        }
        if (sight == 0) {
            return false;
        }
        float reach = FastMath.clamp(Math.min(sight, camera.getFrustumFar()), 1, 1e6f);

        bySight.forEach(row -> row.accept(reach));
        baseHeight.offer(FastMath.clamp(floor, -1e6f, 1e6f));
        return true;
    }

    private void row(Supplier<Float> getter, Consumer<Float> setter, DoubleUnaryOperator value) {
        Suggestion<Float> setting = new Suggestion<>(getter, setter);
        bySight.add(sight -> setting.offer((float) value.applyAsDouble(sight)));
    }
}
