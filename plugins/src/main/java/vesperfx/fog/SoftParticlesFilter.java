package vesperfx.fog;

import com.jme3.effect.ParticleEmitter;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Fades the particles of every {@link ParticleEmitter} where they meet the scene or the camera, in place of the hard
 * cut. It works on their own materials, in the transparent and translucent buckets, and may stand anywhere in the
 * processor. It also draws {@link VolumeParticleControl}s.
 *
 * <p>A fade is as long as a share of the emitter's particles, so it is the same at any distance and near plane.
 */
public final class SoftParticlesFilter extends SurfaceFilter {
    /** A Float of a spatial's user data. Files hold it, so it must stay. */
    private static final String DISTANCE = "VesperSoftDistance";

    private static final Range SHARE = Range.between(0, 100).slidingTo(3);
    private static final Range LENGTH = Range.between(0, 1e6f).in("world units");
    private static final Bucket[] BUCKETS = {Bucket.Opaque, Bucket.Transparent, Bucket.Translucent};

    private final FloatSetting softness = settings.number("Softness", 1, SHARE);
    private final FloatSetting nearFade = settings.number("NearFade", 1, SHARE);

    /** Makes fades of one radius. */
    public SoftParticlesFilter() {
        super("SoftParticlesFilter", Stage.GLASS, "VesperFX/MatDefs/surface/CoarseDepth.j3md", Input.DEPTH);
    }

    /**
     * Gives one blended geometry a radius of its own (0 to 1,000,000 world units), in place of its particles' mean one.
     * It need not be an emitter: a billboard or a sheet of water will do. 0 keeps it hard. The value is kept in its
     * user data, and so is cloned and saved with it.
     */
    public static void setRadius(Geometry geometry, float worldUnits) {
        Checks.given("Geometry", geometry).setUserData(DISTANCE, LENGTH.check("Radius", worldUnits));
    }

    /** Returns the length of the fade into the scene. */
    public float getSoftness() {
        return softness.peek();
    }

    /** Sets the length of the fade into the scene (0 to 100 radii of a particle, default 1). */
    public void setSoftness(float radii) {
        softness.set(radii);
    }

    /** Returns the length of the fade at the camera's near plane. */
    public float getNearFade() {
        return nearFade.peek();
    }

    /** Sets the length of the fade at the camera's near plane (0 to 100 radii of a particle, default 1). */
    public void setNearFade(float radii) {
        nearFade.set(radii);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
    }

    @Override
    protected boolean hasWork(View view) {
        for (Bucket bucket : BUCKETS) {
            GeometryList geometries = view.viewPort().getQueue().getList(bucket);
            for (int i = 0; i < geometries.size(); i++) {
                if (radiusOf(geometries.get(i)) > 0) {
                    Coats.join(view);
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    protected void blend(View view, Material effect) {
        Coats.join(view).soften(this, effect.getTextureParam("SurfaceDepth").getTextureValue());
    }

    /** Whether a geometry is softened. If so, x and y become the inverse lengths of its two fades. */
    boolean softens(Geometry geometry, Vector3f store) {
        float radius = radiusOf(geometry);
        store.x = 1 / Math.max(softness.peek() * radius, 1e-6f);
        store.y = 1 / Math.max(nearFade.peek() * radius, 1e-6f);
        return radius > 0;
    }

    private static float radiusOf(Geometry geometry) {
        Object given = geometry.getUserData(DISTANCE);
        if (given instanceof Float) {
            return (Float) given;
        } else if (geometry instanceof ParticleEmitter) {
            ParticleEmitter emitter = (ParticleEmitter) geometry;
            // One that ignores depth is meant to show through things.
            boolean tested = emitter.getMaterial().getAdditionalRenderState().isDepthTest();
            return tested ? Balls.radiusFactor(emitter) * (emitter.getStartSize() + emitter.getEndSize()) / 2 : 0;
        }
        return 0;
    }
}
