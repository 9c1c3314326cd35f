package vesperfx.camera;

import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Queues;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/** Takes what is fading out of a viewport's queue before any effect sees it, and sorts it into layers. */
final class Fading implements ViewPart {
    /** Each costs two passes. The most opaque of further objects share a layer. */
    private static final int MOST_LAYERS = 4;

    private static final Bucket[] BUCKETS = {Bucket.Opaque, Bucket.Transparent, Bucket.Translucent};

    private final View view;
    private final List<NearFadeControl> controls = new ArrayList<>();
    private final List<Geometry> queued = new ArrayList<>();
    private final List<Fade> fades = new ArrayList<>();
    private final List<List<Geometry>> layers = new ArrayList<>();
    private final float[] opacities = new float[MOST_LAYERS];
    private @Nullable BooleanSupplier wanted;
    private long frame;

    Fading(View view) {
        this.view = view;
        while (layers.size() < MOST_LAYERS) {
            layers.add(new ArrayList<>());
        }
    }

    /** Has it work in the frames in which a filter says so; null ends that. */
    void serve(@Nullable BooleanSupplier filter) {
        release();
        wanted = filter;
    }

    /** The layers run from the faintest, which is the nearest. */
    int layerCount() {
        return Math.min(fades.size(), MOST_LAYERS);
    }

    /** In the order in which to draw them. */
    List<Geometry> geometriesOf(int layer) {
        return layers.get(layer);
    }

    float opacityOf(int layer) {
        return opacities[layer];
    }

    /** Whether this viewport is being drawn, and has taken a geometry out of its queue. */
    boolean hidesNow(Geometry geometry) {
        return view.clock().hasTicked()
                && view.clock().frame() == frame
                && view.renderManager().getCurrentCamera() == view.viewPort().getCamera()
                && fadeOf(geometry) != null;
    }

    @Override
    public void beforeFilters() {
        if (wanted == null || !wanted.getAsBoolean()) {
            release();
            return;
        }
        layers.forEach(List::clear);
        findFades();
        frame = view.clock().frame();
        ShadowGuard.of(view).follow(this, !fades.isEmpty() && view.hasStockShadows());
        for (int b = 0; b < BUCKETS.length && !fades.isEmpty(); b++) {
            GeometryList list = view.viewPort().getQueue().getList(BUCKETS[b]);
            Queues.take(b == 0 ? list : view.sorted(list), queued);
            for (int i = 0; i < queued.size(); i++) {
                Fade fade = fadeOf(queued.get(i));
                if (fade == null) {
                    list.add(queued.get(i));
                } else if (fade.opacity > 0) {
                    layers.get(fade.layer).add(queued.get(i));
                }
            }
            queued.clear();
        }
    }

    @Override
    public void release() {
        ShadowGuard.of(view).follow(this, false);
        controls.clear();
        fades.clear();
        layers.forEach(List::clear);
    }

    private void findFades() {
        Scenes.find(view.viewPort(), NearFadeControl.class, controls);
        Vector3f eye = view.camera().location();
        for (int i = fades.size() - 1; i >= 0; i--) {
            Fade fade = fades.get(i);
            fade.opacity = controls.remove(fade.control) ? fade.control.opacityFrom(eye, true) : -1;
            if (fade.opacity < 0) {
                fades.remove(i);
            }
        }
        for (int i = 0; i < controls.size(); i++) {
            float opacity = controls.get(i).opacityFrom(eye, false);
            if (opacity >= 0) {
                fades.add(new Fade(controls.get(i), opacity));
            }
        }
        for (int i = 1; i < fades.size(); i++) {
            for (int j = i; j > 0 && fades.get(j).opacity < fades.get(j - 1).opacity; j--) {
                Collections.swap(fades, j, j - 1);
            }
        }
        int layer = 0;
        for (int i = 0; i < fades.size(); i++) {
            Fade fade = fades.get(i);
            fade.layer = Math.min(layer, MOST_LAYERS - 1);
            opacities[fade.layer] = fade.opacity;
            layer += fade.opacity > 0 ? 1 : 0;
        }
    }

    /** The faintest that holds a geometry. */
    private @Nullable Fade fadeOf(Geometry geometry) {
        for (int i = 0; i < fades.size(); i++) {
            Spatial holder = fades.get(i).control.getSpatial();
            if (holder == geometry || (holder instanceof Node && geometry.hasAncestor((Node) holder))) {
                return fades.get(i);
            }
        }
        return null;
    }

    /** A control that is fading for this viewport. */
    private static final class Fade {
        final NearFadeControl control;
        float opacity;
        int layer;

        Fade(NearFadeControl control, float opacity) {
            this.control = control;
            this.opacity = opacity;
        }
    }
}
