package vesperfx.wet;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.function.Consumer;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LightLists;

/** What the water mirrors of the lights: a streak for each lamp on the ground, and highlights on all else. */
final class Glints implements GpuResource {
    /** The points along a streak whose view of the lamp is tested. The shaders have the same number. */
    private static final int ROWS = 64;

    private final View view;
    private final Target sum = new Target(Format.Depth24, Format.RGBA16F);
    private final Target blockers = new Target(null, Format.RGBA8).smooth();
    private final Target near = new Target(null, Format.RGBA16F, Format.RGBA16F);
    private final Rects wedges = new Rects();
    private final StreakRecords records;
    private final LightLists lists;
    private final Material nearPass;
    private final Material sheen;
    private final Material blockerPass;
    private final Material streak;
    private final Vector3f sunColor = new Vector3f();
    private final Vector3f toSun = new Vector3f();

    Glints(View view) {
        this.view = view;
        records = new StreakRecords(view);
        lists = new LightLists(view);
        nearPass = new Material(view.assetManager(), "VesperFX/MatDefs/wet/NearLamps.j3md");
        sheen = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Sheen.j3md");
        blockerPass = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Blockers.j3md");
        streak = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Streak.j3md");
        RenderState state = streak.getAdditionalRenderState();
        state.setBlendMode(BlendMode.Custom);
        state.setCustomBlendFactors(
                RenderState.BlendFunc.Dst_Alpha,
                RenderState.BlendFunc.One,
                RenderState.BlendFunc.Zero,
                RenderState.BlendFunc.One);
    }

    /**
     * Draws them, and returns the picture.
     *
     * @param inputs gives a material the camera, the water buffer and the overhead map
     * @param sunShare how much of the sun the clouds let through
     */
    Texture draw(Consumer<Material> inputs, float sunShare) {
        int count = records.uploadTo(wedges);
        if (count > 0) {
            inputs.accept(blockerPass);
            wedges.select(blockerPass, 0, count);
            view.draw(blockerPass, blockers.sized(4 * StreakRecords.MOST, ROWS));
        }
        lists.begin();
        view.lights().addLampsTo(lists);
        boolean anyNear = lists.finish();
        if (anyNear) {
            lists.applyTo(nearPass);
            inputs.accept(nearPass);
            view.draw(nearPass, near.borrowed(view, 2));
        }
        Parameters.set(sheen, "LampColors", VarType.Texture2D, anyNear ? near.color(0) : null);
        Parameters.set(sheen, "LampWays", VarType.Texture2D, anyNear ? near.color(1) : null);
        inputs.accept(sheen);
        bindSun(sunShare);
        view.draw(sheen, sum.borrowed(view, 1));
        if (anyNear) {
            near.giveBack();
        }
        if (count > 0) {
            inputs.accept(streak);
            streak.setBoolean("NoCones", !records.hasCones());
            streak.setTexture("Blockers", blockers.color(0));
            wedges.select(streak, 0, count);
            wedges.draw(view.renderManager(), streak);
        }
        return sum.color(0);
    }

    @Override
    public void release() {
        sum.release();
        near.release();
        blockers.release();
        wedges.release();
        lists.release();
    }

    private void bindSun(float share) {
        List<Light> suns = view.lights().daylight().suns;
        sunColor.zero();
        toSun.set(Vector3f.UNIT_Y);
        for (int i = 0; i < suns.size(); i++) {
            ColorRGBA color = suns.get(i).getColor();
            Vector3f direction = ((DirectionalLight) suns.get(i)).getDirection();
            if (color.r + color.g + color.b > sunColor.x + sunColor.y + sunColor.z
                    && Vector3f.isValidVector(direction)) {
                sunColor.set(color.r, color.g, color.b);
                view.camera().directionToView(direction, toSun).negateLocal();
            }
        }
        sheen.setVector3("SunColor", sunColor.multLocal(share));
        sheen.setVector3("ToSun", toSun);
    }
}
