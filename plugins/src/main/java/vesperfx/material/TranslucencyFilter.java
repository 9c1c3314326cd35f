package vesperfx.material;

import static java.util.Objects.requireNonNull;

import com.jme3.bounding.BoundingVolume;
import com.jme3.effect.ParticleEmitter;
import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Adds the light that passes through each body with a {@link TranslucencyControl}. For each of a body's strongest
 * lights it measures the thickness in a small map, and draws the body once more.
 *
 * <p>It runs between the opaque and the transparent objects, wherever it stands in its processor. Other things keep a
 * light from a body only by the library's shadows.
 */
public final class TranslucencyFilter extends SurfaceFilter {
    /** A body glows from this radius on the screen, and fully from twice that. */
    private static final float LEAST_PIXELS = 6;

    /** A pose may reach past the bound of the mesh. */
    private static final float POSED = 1.3f;

    private final IntSetting resolution =
            settings.count("Resolution", 384, Range.between(32, 2048).in("texels"));
    private final IntSetting maxLights = settings.count("MaxLights", 2, Range.between(1, BodyLights.MOST));
    private final IntSetting maxBodies =
            settings.count("MaxBodies", 16, Range.between(1, 1024).slidingTo(64));

    private final List<TranslucencyControl> found = new ArrayList<>();
    private final List<Geometry> parts = new ArrayList<>();
    private final Ranking largest = new Ranking();
    private @Nullable BodyPass pass;
    private @Nullable BodyLights strongest;

    /** Makes the filter. The look is each control's own. */
    public TranslucencyFilter() {
        super("TranslucencyFilter", Stage.TRANSLUCENCY, BodyPass.DEFINITION, Input.DEPTH);
        own(() -> {
            requireNonNull(pass).release();
            pass = null;
            strongest = null;
            found.clear();
        });
    }

    /** Returns the side of the map that a body's thickness is measured in. */
    public int getResolution() {
        return resolution.peek();
    }

    /** Sets the side of the map that a body's thickness is measured in (32 to 2,048 texels, default 384). */
    public void setResolution(int value) {
        resolution.set(value);
    }

    /** Returns how many lights pass through each body, the strongest first. */
    public int getMaxLights() {
        return maxLights.peek();
    }

    /** Sets how many lights pass through each body, the strongest first (1 to 8, default 2). */
    public void setMaxLights(int value) {
        maxLights.set(value);
    }

    /** Returns how many bodies glow, the largest on the screen first. */
    public int getMaxBodies() {
        return maxBodies.peek();
    }

    /** Sets how many bodies glow, the largest on the screen first (1 to 1,024, default 16). */
    public void setMaxBodies(int value) {
        maxBodies.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
        pass = new BodyPass(view);
        strongest = new BodyLights(view);
    }

    @Override
    protected boolean hasWork(View view) {
        Scenes.find(view.viewPort(), TranslucencyControl.class, found);
        Camera camera = view.viewPort().getCamera();
        int planes = camera.getPlaneState();
        largest.clear();
        for (int i = 0; i < found.size(); i++) {
            BoundingVolume bound = found.get(i).getSpatial().getWorldBound();
            float pixels = Sizes.radiusOf(bound) * Sizes.pixelsPerUnit(camera, bound);
            camera.setPlaneState(0);
            if (pixels > LEAST_PIXELS
                    && found.get(i).getStrength() > 0
                    && camera.contains(bound) != Camera.FrustumIntersect.Outside) {
                largest.add(LEAST_PIXELS / pixels, i);
            }
        }
        camera.setPlaneState(planes);
        largest.sort();
        return largest.size() > 0 && view.canDrawInScene();
    }

    @Override
    protected void blend(View view, Material effect) {
        view.resumeScene();
        for (int rank = 0; rank < Math.min(largest.size(), getMaxBodies()); rank++) {
            TranslucencyControl body = found.get(largest.get(rank));
            boolean posed = collect(body.getSpatial(), body);
            if (!parts.isEmpty()) {
                draw(body, posed, Math.min(1 / largest.numberAt(rank) - 1, 1));
                parts.clear();
            }
        }
    }

    private void draw(TranslucencyControl body, boolean posed, float fade) {
        BoundingVolume bound = body.getSpatial().getWorldBound();
        float radius = Sizes.radiusOf(bound) * (posed ? POSED : 1.02f);
        requireNonNull(pass).begin(body, bound.getCenter(), radius, fade);
        int count = requireNonNull(strongest)
                .find(bound.getCenter(), radius, parts.get(0).getWorldLightList(), getMaxLights());
        for (int i = 0; i < count; i++) {
            pass.aim(strongest.record(i), strongest.fade(i));
            pass.draw(parts, getResolution());
        }
    }

    /** Finds a body's parts, and returns whether any is skinned or morphed. A bone counts though it is hidden. */
    private boolean collect(Spatial spatial, TranslucencyControl body) {
        TranslucencyControl own = spatial.getControl(TranslucencyControl.class);
        boolean posed = false;
        if (spatial != body.getSpatial() && own != null) {
            return false;
        } else if (spatial instanceof Node) {
            for (int i = 0; i < ((Node) spatial).getQuantity(); i++) {
                posed |= collect(((Node) spatial).getChild(i), body);
            }
        } else if (spatial instanceof Geometry && isPart((Geometry) spatial)) {
            parts.add((Geometry) spatial);
            Mesh mesh = ((Geometry) spatial).getMesh();
            posed = mesh.isAnimated() || mesh.hasMorphTargets();
        }
        return posed;
    }

    private boolean isPart(Geometry geometry) {
        if (geometry instanceof PieceGeometry) {
            warnOnce("A TranslucencyControl leaves out clutter and progressive meshes");
            return false;
        }
        return Meshes.hasOwnTriangles(geometry)
                && geometry.getMaterial() != null
                && !(geometry instanceof ParticleEmitter)
                && !Models.has(geometry, HairStyle.DEFINITION)
                && (geometry.getCullHint() != CullHint.Always || TranslucencyControl.isBone(geometry));
    }
}
