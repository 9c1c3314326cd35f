package vesperfx.wet;

import static java.util.Objects.requireNonNull;

import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.ScenePicture;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Draws the rain of the {@link RainyGlassControl}s in its viewport's scenes, and their drops' shadows. It may stand
 * anywhere in its processor; {@link WetState} adds one for you.
 *
 * <p>Drops refract the opaque scene and the sky, and not other transparent things. The 16 nearest panes get drops, as
 * far as those are large enough to see. While a pane casts shadows the opaque scene is drawn a second time, unless
 * another effect already does that.
 */
public final class RainyGlassFilter extends SurfaceFilter {
    private static final int MOST_PANES = 16;

    /** Drops are gone when they are this many pixels wide, and whole at twice that. */
    private static final float LEAST_PIXELS = 0.75f;

    /** A pane keeps its texture for so many frames out of view. */
    private static final int FRAMES_KEPT = 120;

    private static final Comparator<PaneDrawing> NEAREST = Comparator.comparingDouble(pane -> pane.distance);

    private final FloatSetting rainfall = settings.number("Rainfall", 0.7f, Range.between(0, 1));
    private final FloatSetting shadowStrength = settings.number("ShadowStrength", 0.6f, Range.between(0, 1));

    private final List<RainyGlassControl> controls = new ArrayList<>();
    private final List<WiperControl> wipers = new ArrayList<>();
    private final List<PaneDrawing> known = new ArrayList<>();
    private final List<PaneDrawing> active = new ArrayList<>();
    private final ScenePicture scene = own(new ScenePicture());
    private final Target backdrop = own(new Target(null, Format.RGBA16F).smooth());
    private final DropShadows shadows = new DropShadows();
    private final Runnable hide = this::hidePanes;
    private @Nullable Material copy;
    private boolean anyShadows;

    /** Makes steady rain for every pane. */
    public RainyGlassFilter() {
        super("RainyGlassFilter", Stage.GLASS, "VesperFX/MatDefs/wet/DropShadow.j3md", Input.MATERIAL);
        own(() -> {
            known.forEach(PaneDrawing::release);
            known.clear();
            active.clear();
            copy = null;
        });
    }

    /** Returns how hard it rains on the panes. */
    public float getRainfall() {
        return rainfall.peek();
    }

    /** Sets how hard it rains on the panes (0 to 1, default 0.7). At 0 they dry. */
    public void setRainfall(float amount) {
        rainfall.set(amount);
    }

    /** Returns the share of light that a drop turns aside. */
    public float getShadowStrength() {
        return shadowStrength.peek();
    }

    /** Sets the share of light that a drop turns aside (0 to 1, default 0.6). */
    public void setShadowStrength(float share) {
        shadowStrength.set(share);
    }

    /** Whether a pane still had drops in the last frame. */
    boolean hasDrops() {
        return !active.isEmpty();
    }

    @Override
    protected void attach(View view) {
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture, Caps.MeshInstancing);
        super.attach(view);
        copy = new Material(view.assetManager(), "VesperFX/MatDefs/core/Copy.j3md");
    }

    @Override
    protected boolean needsDepthAlone() {
        return !anyShadows;
    }

    @Override
    protected boolean hasWork(View view) {
        choosePanes(view);
        if (!active.isEmpty()) {
            Scenes.find(view.viewPort(), WiperControl.class, wipers);
        }
        anyShadows = false;
        for (int i = active.size() - 1; i >= 0; i--) {
            if (i >= MOST_PANES || !active.get(i).advance(view.clock(), rainfall.peek(), wipers)) {
                active.remove(i);
            } else {
                anyShadows |= castsShadows(active.get(i).control);
            }
        }
        wipers.clear();
        return !active.isEmpty();
    }

    @Override
    protected void draw(View view, Material effect) {
        scene.applyTo(view, requireNonNull(copy));
        view.draw(requireNonNull(copy), backdrop.borrowed(view, 1));
        for (int i = 0; i < active.size(); i++) {
            PaneDrawing pane = active.get(i);
            pane.drops(view);
            if (pane.seen) {
                pane.show(
                        view,
                        backdrop.color(0),
                        Math.min(1, pixels(pane.control, pane.distance, view) / LEAST_PIXELS - 1));
            }
        }
        FrameHooks.of(view).afterScene(hide);
    }

    @Override
    protected void blend(View view, Material effect) {
        effect.setTexture("Backdrop", backdrop.color(0));
        for (int i = 0; i < active.size(); i++) {
            if (castsShadows(active.get(i).control) && shadows.applyTo(effect, active.get(i), view)) {
                super.blend(view, effect);
            }
        }
    }

    private void hidePanes() {
        active.forEach(PaneDrawing::hide);
    }

    private void choosePanes(View view) {
        Scenes.find(view.viewPort(), RainyGlassControl.class, controls);
        active.clear();
        long frame = view.clock().frame();
        for (int i = 0; i < controls.size(); i++) {
            RainyGlassControl control = controls.get(i);
            Geometry geometry = (Geometry) control.getSpatial();
            float distance = geometry.getWorldBound() == null
                    ? Float.NaN
                    : Math.max(
                            0,
                            geometry.getWorldBound()
                                    .distanceToEdge(view.camera().location()));
            if (pixels(control, distance, view) > LEAST_PIXELS) {
                boolean seen = isQueued(geometry, view);
                if ((seen || castsShadows(control)) && control.frame.follow(geometry)) {
                    PaneDrawing pane = drawingOf(control);
                    pane.seen = seen;
                    pane.distance = distance;
                    pane.lastFrame = frame;
                    active.add(pane);
                }
            }
        }
        controls.clear();
        active.sort(NEAREST);
        for (int i = known.size() - 1; i >= 0; i--) {
            if (frame - known.get(i).lastFrame > FRAMES_KEPT) {
                known.remove(i).release();
            }
        }
    }

    private PaneDrawing drawingOf(RainyGlassControl control) {
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).control == control) {
                return known.get(i);
            }
        }
        known.add(new PaneDrawing(control));
        return known.get(known.size() - 1);
    }

    private boolean castsShadows(RainyGlassControl control) {
        Light light = control.getShadowLight();
        return light != null && light.isEnabled() && shadowStrength.peek() > 0;
    }

    private static boolean isQueued(Geometry geometry, View view) {
        GeometryList queued = view.viewPort().getQueue().getList(Bucket.Transparent);
        for (int i = 0; i < queued.size(); i++) {
            if (queued.get(i) == geometry) {
                return true;
            }
        }
        return false;
    }

    /** The width of a pane's drops at a distance; NaN if the distance is, in any camera. */
    private static float pixels(RainyGlassControl control, float distance, View view) {
        float scale = view.focalPixels();
        return control.getDropSize() * scale / (view.camera().isParallel() ? 1 + 0 * distance : distance);
    }
}
