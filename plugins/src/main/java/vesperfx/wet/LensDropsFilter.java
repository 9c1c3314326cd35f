package vesperfx.wet;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.weather.Shelter;

/**
 * Rain on the camera's lens: large, soft drops that run down by the world's gravity. More land when the camera looks
 * up, and none when it looks down or is under {@link Shelter}, where the lens dries. It belongs after bloom and before
 * FXAA.
 */
public final class LensDropsFilter extends SceneFilter {
    private static final int TEXELS_PER_DROP = 32;

    /** Where no map is drawn, the question costs a ray through the scene. */
    private static final double SECONDS_BETWEEN_RAYS = 0.25;

    private final FloatSetting rainfall = settings.number("Rainfall", 0.7f, Range.between(0, 1));
    private final FloatSetting dropSize = settings.number("DropSize", 0.05f, Range.between(0.016f, 0.25f));
    private final FloatSetting refraction = settings.number("Refraction", 0.12f, Range.between(0, 1));

    final WetPane pane = new WetPane();
    private final DropPicture picture = own(new DropPicture());
    private final Vector3f down = new Vector3f();
    private final Vector2f pixels = new Vector2f();
    private double lastAsked = Double.NaN;
    private boolean sheltered;
    private boolean hasDrops;

    /** Makes a lens in steady rain. */
    public LensDropsFilter() {
        super("LensDropsFilter", Stage.LENS, "VesperFX/MatDefs/wet/Lens.j3md");
        own(() -> lastAsked = Double.NaN);
    }

    /** Returns how hard it rains. */
    public float getRainfall() {
        return rainfall.peek();
    }

    /** Sets how hard it rains (0 to 1, default 0.7). At 0 the lens dries. */
    public void setRainfall(float amount) {
        rainfall.set(amount);
    }

    /** Returns the width at which a drop starts to run. */
    public float getDropSize() {
        return dropSize.peek();
    }

    /** Sets the width at which a drop starts to run (0.016 to 0.25 of the picture's longer side, default 0.05). */
    public void setDropSize(float share) {
        dropSize.set(share);
    }

    /** Returns how far a drop's edge looks aside. */
    public float getRefraction() {
        return refraction.peek();
    }

    /** Sets how far a drop's edge looks aside (0 to 1 of the picture's height, default 0.12). */
    public void setRefraction(float share) {
        refraction.set(share);
    }

    /** Whether it still had drops in the last frame. */
    boolean hasDrops() {
        return hasDrops;
    }

    @Override
    protected void attach(View view) {
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture, Caps.MeshInstancing);
    }

    @Override
    protected boolean prepare(View view) {
        double now = view.clock().time();
        if (rainfall.peek() > 0 && !(Math.abs(now - lastAsked) < SECONDS_BETWEEN_RAYS)) {
            lastAsked = now;
            sheltered = Shelter.of(view.renderManager(), view.viewPort())
                    .isSheltered(view.camera().location());
        }
        view.camera().directionToView(down.set(0, -1, 0), down);
        float facing = Math.max(0, 1 + 1.5f * down.z);
        int side = Math.round(1 / dropSize.peek());
        pane.shape(side, side, false, 1);
        pane.advance(view.clock(), sheltered ? 0 : 0.35f * rainfall.peek() * facing, down.x, down.y);
        hasDrops = pane.droplets().count() > 0;
        return hasDrops;
    }

    @Override
    protected void draw(View view, Material effect) {
        effect.setTexture("Drops", picture.of(pane, TEXELS_PER_DROP, view));
        effect.setVector2("Pixels", pixels.set((float) view.width(), (float) view.height()));
    }
}
