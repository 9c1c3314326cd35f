package vesperfx.material;

import com.jme3.anim.SkinningControl;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Keeps the strands of a {@link HairStyle} on their mesh, lets them trail and blow in the environment's wind, and thins
 * them out with distance. The style adds it.
 */
public final class HairControl extends SettingsControl {
    /** The spring's radians a second, and its longest step in seconds. */
    private static final float PITCH = 11;

    private static final float STEP = 1 / 120f;

    private final FloatSetting sway = settings.number("Sway", 0.25f, Range.between(0, 1));
    private final FloatSetting minWidth =
            settings.number("MinWidth", 0.8f, Range.between(0, 16).slidingTo(4).in("pixels"));

    private final Vector4f bend = new Vector4f();
    private final Vector4f thinning = new Vector4f(1, 0, 0, 0);
    private final Vector3f anchor = new Vector3f();
    private final Vector3f before = new Vector3f(Vector3f.NAN);
    private final Vector3f wind = new Vector3f();
    private final Vector3f lag = new Vector3f();
    private final Vector3f speed = new Vector3f();
    private float timeScale = 1;
    private @Nullable Geometry scalp;
    private int[] morphs = new int[0];
    private int joint = -1;

    /** For loading. */
    HairControl() {}

    HairControl(@Nullable Geometry scalp, int[] morphs, int joint) {
        this.scalp = scalp;
        this.morphs = morphs;
        this.joint = joint;
    }

    /** Returns the farthest that motion and wind bend a strand, as a share of its length. */
    public float getSway() {
        return sway.peek();
    }

    /** Sets the farthest that motion and wind bend a strand, as a share of its length (0 to 1, default 0.25). */
    public void setSway(float value) {
        sway.set(value);
    }

    /** Returns the width under which strands become fewer and wider. */
    public float getMinWidth() {
        return minWidth.peek();
    }

    /** Sets the width under which strands become fewer and wider (0 to 16 pixels, default 0.8). */
    public void setMinWidth(float value) {
        minWidth.set(value);
    }

    @Override
    public void setSpatial(@Nullable Spatial holder) {
        if (holder != null && !(holder instanceof Geometry && Models.has((Geometry) holder, HairStyle.DEFINITION))) {
            throw new IllegalArgumentException("A HairControl needs the geometry that a HairStyle has grown");
        }
        super.setSpatial(holder);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        // Hair that is cloned alone stays on the same mesh.
        Node parent = ((HairControl) original).spatial.getParent();
        scalp = parent != null && cloner.isCloned(parent) ? cloner.clone(scalp) : scalp;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        SavedLists.writeOne(capsule, "Scalp", scalp);
        capsule.write(morphs, "Morphs", null);
        capsule.write(joint, "Joint", -1);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        scalp = SavedLists.readOne(capsule, "Scalp", Geometry.class, "HairControl");
        morphs = capsule.readIntArray("Morphs", new int[0]);
        joint = capsule.readInt("Joint", -1);
    }

    @Override
    protected void controlUpdate(float tpf) {
        Geometry hair = (Geometry) spatial;
        if (scalp != null && scalp.getParent() == hair.getParent()) {
            follow(scalp, hair);
        }
        swing(Math.min(tpf * timeScale, 0.1f), tpf * timeScale);
        LocalOverrides.bind(hair, "Sway", bend);
        LocalOverrides.bind(hair, "Thinning", thinning);
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        Environment.of(renderManager).getWind(wind);
        timeScale = Environment.of(renderManager).getTimeScale();
        Geometry hair = (Geometry) spatial;
        Float width = hair.getMaterial().getParamValue("Width");
        Camera camera = viewPort.getCamera();
        float pixels = (width == null ? 0 : width)
                * Math.abs(hair.getWorldScale().x)
                * Sizes.pixelsPerUnit(camera, hair.getWorldBound().distanceTo(camera.getLocation()));
        thinning.x = pixels >= getMinWidth() ? 1 : Math.max(pixels / getMinWidth(), 1f / (1 << HairMesh.LEVELS - 1));
        int level = Math.min(Math.getExponent(1 / thinning.x), hair.getMesh().getNumLodLevels() - 1);
        if (level >= 0 && level != hair.getLodLevel()) {
            hair.setLodLevel(level);
        }
    }

    @Override
    protected SettingsControl another() {
        return new HairControl(scalp, morphs, joint);
    }

    private void follow(Geometry mesh, Geometry hair) {
        if (!mesh.getLocalTransform().equals(hair.getLocalTransform())) {
            hair.setLocalTransform(mesh.getLocalTransform());
        }
        for (int i = 0; i < morphs.length && mesh.getMesh().hasMorphTargets(); i++) {
            float[] weights = mesh.getMorphState();
            if (morphs[i] < weights.length && hair.getMorphState()[i] != weights[morphs[i]]) {
                hair.getMorphState()[i] = weights[morphs[i]];
                hair.setDirtyMorph(true);
            }
        }
    }

    /** A damped spring follows the air as the hair meets it. */
    private void swing(float seconds, float passed) {
        Transform place = spatial.getWorldTransform();
        anchor.set(((Geometry) spatial).getModelBound().getCenter());
        for (Spatial above = spatial; above != null && joint >= 0; above = above.getParent()) {
            SkinningControl skinning = above.getControl(SkinningControl.class);
            if (skinning != null && joint < skinning.getArmature().getJointCount()) {
                anchor.set(skinning.getArmature()
                        .getJoint(joint)
                        .getModelTransform()
                        .getTranslation());
                break;
            }
        }
        place.transformVector(anchor, anchor);
        if (seconds > 0) {
            Vector3f air = Vector3f.isValidVector(before)
                    ? before.subtractLocal(anchor).divideLocal(passed)
                    : before.zero();
            air.scaleAdd(0.3f, wind, air).divideLocal(2 + air.length());
            int steps = (int) Math.ceil(seconds / STEP);
            for (int i = 0; i < steps; i++) {
                float turn = PITCH * seconds / (float) steps;
                speed.multLocal(1 - 0.6f * turn)
                        .addLocal((air.x - lag.x) * turn, (air.y - lag.y) * turn, (air.z - lag.z) * turn);
                lag.scaleAdd(turn, speed, lag);
            }
            bend.w = (bend.w + 7 * seconds) % FastMath.TWO_PI;
        }
        before.set(anchor);
        bend.set(lag.x * getSway(), lag.y * getSway(), lag.z * getSway(), bend.w);
    }
}
