package vesperfx.wet;

import static java.util.Objects.requireNonNull;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewCamera;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceTags;
import vesperfx.weather.DropFilter;
import vesperfx.weather.Shelter;

/**
 * Spray around chosen objects in the rain: a misty outline on the side that the rain strikes, and small rings on top.
 * It is found on the screen from the surface buffer, so it works on skinned and instanced objects too, and
 * needs no extra geometry. Under {@link Shelter} there is none.
 */
public final class SprayFilter extends DropFilter {
    /** A Boolean of a spatial's user data. Files hold it, so it must stay. */
    private static final String SPRAYED = "VesperSpray";

    private static final Bucket[] BUCKETS = {Bucket.Opaque, Bucket.Transparent};

    /** Spray is drawn as far as it is this many pixels high. */
    private static final float LEAST_PIXELS = 1;

    /** The pattern repeats after this many seconds. */
    private static final double CYCLE = 64;

    private final FloatSetting rainfall = settings.number("Rainfall", 0.7f, Range.between(0, 1));
    private final FloatSetting height = settings.number(
            "Height", 0.12f, Range.between(0.001f, 100).slidingTo(0.5f).in("world units"));

    private final Target mask = own(new Target(Format.Depth24));
    private final Rects rect = own(new Rects());
    private final ScreenBounds bounds = new ScreenBounds();
    private final Vector3f[] box = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private final float[] area = new float[8];
    private final BoundingBox bound = new BoundingBox();
    private final Vector3f extent = new Vector3f();
    private final Vector4f flow = new Vector4f();
    private @Nullable Material masking;
    private float nearest;

    /** Makes the spray of steady rain. */
    public SprayFilter() {
        super("SprayFilter", Stage.RAIN, "wet/Spray.j3md");
    }

    /**
     * Sets whether a spatial and those under it throw spray (default false). One further down may say otherwise. It is
     * kept in the spatial's user data, and so is cloned and saved with it.
     */
    public static void setSprayed(Spatial spatial, boolean sprayed) {
        Checks.given("Spatial", spatial).setUserData(SPRAYED, sprayed);
    }

    /** Returns how hard it rains. */
    public float getRainfall() {
        return rainfall.peek();
    }

    /** Sets how hard it rains (0 to 1, default 0.7). At 0 the filter does nothing. */
    public void setRainfall(float amount) {
        rainfall.set(amount);
    }

    /** Returns how high the spray rises. */
    public float getHeight() {
        return height.peek();
    }

    /** Sets how high the spray rises (0.001 to 100 world units, default 0.12). */
    public void setHeight(float worldUnits) {
        height.set(worldUnits);
    }

    @Override
    protected void attach(View joined) {
        Gpu.require(
                joined.renderManager().getRenderer(),
                getName(),
                Caps.FloatTexture,
                Caps.MeshInstancing,
                Caps.FrameBufferMRT,
                Caps.FloatColorBufferRGBA);
        super.attach(joined);
        masking = new Material(joined.assetManager(), "VesperFX/MatDefs/wet/Sprayed.j3md");
    }

    @Override
    protected Input inputOfPasses() {
        return Input.NORMAL;
    }

    @Override
    protected boolean wantsSurfaceOf(Geometry geometry) {
        return Scenes.says(geometry, SPRAYED, false);
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected boolean hasWork(View frame) {
        ScreenBounds.empty(area, 0);
        nearest = Float.MAX_VALUE;
        float reach =
                frame.camera().isParallel() ? Float.MAX_VALUE : height.peek() * frame.focalPixels() / LEAST_PIXELS;
        for (Bucket bucket : BUCKETS) {
            GeometryList geometries = frame.viewPort().getQueue().getList(bucket);
            for (int i = 0; i < geometries.size() && rainfall.peek() > 0; i++) {
                if (wantsSurfaceOf(geometries.get(i)) && include(geometries.get(i), frame.camera(), reach)) {
                    SurfaceTags.of(frame).mark(geometries.get(i), SurfaceTags.SPRAYED);
                }
            }
        }
        boolean any = SurfaceTags.of(frame).anyHas(SurfaceTags.SPRAYED);
        if (any) {
            expectRain(Math.min(reach, 100));
        }
        return any;
    }

    @Override
    protected void draw(View frame, Material effect) {
        rect.upload(area, 4);
        drawMask(frame);
        bindRain(effect);
        Vector3f eye = frame.camera().location();
        float tile = 64 * height.peek();
        effect.setVector4(
                "Flow",
                flow.set(
                        eye.x % tile,
                        eye.z % tile,
                        (float) (frame.clock().time() % CYCLE),
                        Math.max(nearest, 4 * height.peek())));
        effect.setTexture("Mask", mask.depth());
        rect.select(effect, 0, 1);
        rect.draw(frame.renderManager(), effect);
    }

    /** Widens the area for a geometry, unless that is too far or out of sight. */
    private boolean include(Geometry geometry, ViewCamera camera, float reach) {
        if (!Sizes.boxAround(geometry.getWorldBound(), bound)) {
            return false;
        }
        bound.getExtent(extent);
        // A skinned mesh reaches past the bound of its rest pose.
        float margin = height.peek() + (geometry.getMesh().isAnimated() ? extent.length() : 0);
        camera.pointToView(bound.getCenter(), box[0]);
        for (int axis = 0; axis < 3; axis++) {
            camera.viewFromWorld().getColumn(axis, box[axis + 1]).multLocal(extent.get(axis) + margin);
        }
        float depth = -box[0].z - Math.abs(box[1].z) - Math.abs(box[2].z) - Math.abs(box[3].z);
        if (depth >= reach || !bounds.find(camera, box, area, 4)) {
            return false;
        }
        nearest = Math.min(nearest, depth);
        ScreenBounds.widen(area, area, 4);
        return true;
    }

    private void drawMask(View frame) {
        Renderer renderer = frame.renderManager().getRenderer();
        FrameBuffer picture = renderer.getCurrentFrameBuffer();
        Material pass = requireNonNull(masking);
        bindFullInputs(pass);
        frame.bind(mask.borrowed(frame, 1));
        renderer.clearBuffers(false, true, false);
        rect.select(pass, 0, 1);
        rect.draw(frame.renderManager(), pass);
        frame.bind(picture);
    }
}
