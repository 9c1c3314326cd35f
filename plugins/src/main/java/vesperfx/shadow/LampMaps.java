package vesperfx.shadow;

import com.jme3.light.Light;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.ViewShadows;

/** The shadow maps and the pictures of a viewport's lamps, as {@code LampShadows.glsllib} reads them. */
final class LampMaps implements GpuResource {
    /** The texels around a face that the widest filter may read. */
    private static final int MARGIN = 6;

    private static final double PAUSED_STEP = 1 / 60.0;
    private static final int RECORD = 12;

    final View view;
    final DepthAtlas atlas;

    /** For the cubes to work with. */
    final Casters around;

    final Casters inFace;

    private final LampShadowFilter owner;
    private final LampBudget budget = new LampBudget();
    private final LampsInView seen;
    private final SlideAtlas slides;
    private final DataTexture texture = DataTexture.ofVectors();
    private final Consumer<Material> parameters = this::applyTo;
    private final List<Light> casting = new ArrayList<>();
    private final List<Light> slotted = new ArrayList<>();
    private final float[] records = new float[RECORD * ViewShadows.SLOTS];
    private final float[] uploaded = new float[records.length];
    private final Vector4f layout = new Vector4f();

    LampMaps(View view, LampShadowFilter owner) {
        this.view = view;
        this.owner = owner;
        atlas = new DepthAtlas(view, Format.Depth24, true);
        around = new Casters(view);
        inFace = new Casters(view);
        slides = new SlideAtlas(view);
        seen = new LampsInView(
                view, lamp -> owner.casts(lamp) || owner.slideOf(lamp) != null, lamp -> budget.cubeOf(lamp) != null);
    }

    /** Brings the maps up to date and publishes them. Returns false if no lamp in view has any. */
    boolean update() {
        seen.gather();
        casting.clear();
        for (int rank = 0; rank < seen.size(); rank++) {
            if (owner.casts(seen.get(rank))) {
                casting.add(seen.get(rank));
            }
        }
        if (seen.size() > 0) {
            arrange();
        }
        float seconds = owner.getFadeTime();
        // A paused game's camera may still move.
        double step = view.clock().scale() == 0 ? PAUSED_STEP : view.clock().step();
        budget.share(casting, seconds > 0 ? (float) step / seconds : 1);
        writeRecords();
        if (slotted.isEmpty()) {
            return false;
        }
        for (int i = 0; i < budget.cubes.size(); i++) {
            LampCube cube = budget.cubes.get(i);
            if (cube.rank >= 0) {
                cube.refresh(this, layout.w, layout.x / (2 * layout.y), Math.min(1 + cube.rank / 4, 4));
            }
        }
        slides.draw();
        ViewShadows.of(view).publishLamps(parameters, slotted);
        return true;
    }

    /** Whether a lamp has a shadow in this frame. */
    boolean isShadowing(Light lamp) {
        LampCube cube = budget.cubeOf(lamp);
        return cube != null && cube.rank >= 0;
    }

    /** What changes meanwhile goes unseen, so the maps start afresh. */
    void forget() {
        budget.forget();
    }

    @Override
    public void release() {
        atlas.release();
        slides.release();
        texture.release();
    }

    private void arrange() {
        int count = owner.getMaxLamps();
        int across = (int) Math.ceil(Math.sqrt(count * 2 / 3.0));
        float softness = owner.getPenumbraAngle() * FastMath.DEG_TO_RAD;
        // A face is two units wide. Where the softness would need a wider filter, the texels grow.
        int side = (int) Math.min(owner.getResolution(), 2 * (MARGIN + SunAtlas.WIDEST_FILTER / softness));
        if (!atlas.arrange(3 * across, 2 * ((count + across - 1) / across), side) || count != budget.cubes.size()) {
            budget.forget();
            budget.cubes.clear();
            for (int i = 0; i < count; i++) {
                budget.cubes.add(new LampCube(3 * (i % across) + 6 * across * (i / across)));
            }
        }
        float perUnit = atlas.side() / 2f - MARGIN;
        layout.set(atlas.side(), perUnit, softness * perUnit, owner.getClearance());
    }

    private void writeRecords() {
        slotted.clear();
        slides.begin(owner.slideCount());
        for (int rank = 0; rank < seen.size(); rank++) {
            Light lamp = seen.get(rank);
            int at = RECORD * (slotted.size() + 1);
            Slide slide = owner.slideOf(lamp);
            boolean projects = slide != null && slides.add((SpotLight) lamp, slide, records, at + 4);
            LampCube cube = owner.casts(lamp) ? budget.cubeOf(lamp) : null;
            if (cube != null || projects) {
                records[at] = cube == null ? 0 : atlas.leftOf(cube.firstTile());
                records[at + 1] = cube == null ? 0 : atlas.bottomOf(cube.firstTile());
                records[at + 2] = cube == null ? 0 : cube.fade * owner.getStrength();
                records[at + 3] = projects ? 1 : 0;
                slotted.add(lamp);
            }
        }
        if (!Arrays.equals(records, uploaded)) {
            System.arraycopy(records, 0, uploaded, 0, records.length);
            texture.upload(records, records.length);
        }
    }

    private void applyTo(Material material) {
        Parameters.set(material, ViewShadows.LAMPS, VarType.Int, slides.isEmpty() ? 1 : 2);
        Parameters.set(material, ViewShadows.LAMP_ATLAS, VarType.Texture2D, atlas.texture());
        Parameters.set(material, ViewShadows.LAMP_RECORDS, VarType.Texture2D, texture.texture());
        Parameters.set(
                material, ViewShadows.LAMP_PICTURES, VarType.Texture2D, slides.isEmpty() ? null : slides.texture());
        Parameters.set(material, "VesperLampLayout", VarType.Vector4, layout);
        Parameters.set(
                material,
                "VesperLampViewFromWorld",
                VarType.Matrix3,
                view.camera().viewFromWorld());
    }
}
