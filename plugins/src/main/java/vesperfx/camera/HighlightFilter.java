package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Texture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.Silhouettes;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Draws a band of one colour around chosen spatials, as a game marks its selection. It belongs after tone mapping, so
 * that the colour stays as it is, and costs no pass while nothing chosen is in view. For two colours, add two.
 */
public final class HighlightFilter extends SurfaceFilter {
    private final FloatSetting width =
            settings.number("Width", 3, Range.between(1, 16).in("pixels"));
    private final ColorSetting color = settings.color("Color", new ColorRGBA(1, 0.45f, 0.03f, 1));
    private final FloatSetting hiddenOpacity = settings.number("HiddenOpacity", 0.35f, Range.between(0, 1));

    private final Set<Spatial> selection = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The same spatials, since walking the set would make garbage in every frame. */
    private final List<Spatial> inOrder = new ArrayList<>();

    private final Predicate<Geometry> isWithin = this::isWithinSelection;
    private final Strokes strokes = own(new Strokes());
    private final Silhouettes silhouettes = own(new Silhouettes());
    private final Passes passes = own(new Passes());

    /** Makes an orange band of 3 pixels, with nothing selected. */
    public HighlightFilter() {
        super("HighlightFilter", Stage.MARKS, Passes.path("Stroke"), Input.DEPTH);
    }

    /** Adds a spatial, with all under it, to the selection. The selection is not saved. */
    public void select(Spatial spatial) {
        if (selection.add(Checks.given("spatial", spatial))) {
            inOrder.add(spatial);
        }
    }

    /** Takes a spatial out of the selection, if it is in it. */
    public void deselect(Spatial spatial) {
        selection.remove(spatial);
        inOrder.remove(spatial);
    }

    /** Empties the selection. */
    public void clearSelection() {
        selection.clear();
        inOrder.clear();
    }

    /** Returns whether this very spatial was selected. */
    public boolean isSelected(Spatial spatial) {
        return selection.contains(spatial);
    }

    /** Returns the width of the band, which lies outside the spatials. */
    public float getWidth() {
        return width.peek();
    }

    /** Sets the width of the band, which lies outside the spatials (1 to 16 pixels, default 3). */
    public void setWidth(float value) {
        width.set(value);
    }

    /** Returns the band's colour and opacity. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets the band's colour and opacity (channels at least 0, default orange). */
    public void setColor(ColorRGBA value) {
        color.set(value);
    }

    /** Returns the factor on its opacity around parts that something hides. */
    public float getHiddenOpacity() {
        return hiddenOpacity.peek();
    }

    /** Sets the factor on its opacity around parts that something hides (0 to 1, default 0.35). */
    public void setHiddenOpacity(float value) {
        hiddenOpacity.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
    }

    @Override
    protected boolean hasWork(View view) {
        if (selection.isEmpty()) {
            return false;
        }
        silhouettes.choose(view, isWithin);
        for (int i = 0; i < inOrder.size(); i++) {
            silhouettes.addMembers(view, inOrder.get(i));
        }
        return !silhouettes.isEmpty();
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        FrameBuffer picture = view.renderManager().getRenderer().getCurrentFrameBuffer();
        float[] area = silhouettes.area(view);
        Texture depth = silhouettes.draw(view);
        Material rims = passes.get(view, "Rims");
        bindInputs(rims);
        rims.setTexture("Selected", depth);
        effect.setTexture("Selected", depth);
        effect.getAdditionalRenderState().setBlendMode(BlendMode.AlphaSumA);
        strokes.draw(view, rims, width.peek(), area, effect);
        view.bind(picture);
        strokes.drawWithin(view, area, effect);
    }

    private boolean isWithinSelection(Geometry geometry) {
        return Scenes.isWithin(geometry, selection);
    }
}
