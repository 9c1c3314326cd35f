package vesperfx.decal;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * A picture projected on whatever opaque surface lies within a box. Like a {@code Quad}, the picture is in the box's XY
 * plane and faces +Z. Give it to a {@link DecalFilter} to stand in the world, or to a {@link DecalControl} to move with
 * a spatial. Changes show in the next frame.
 */
public final class Decal implements Savable, Cloneable {
    /** The definition of a decal's material. */
    public static final String DEFINITION = "VesperFX/MatDefs/decal/Decal.j3md";

    private static final Range SECONDS = Range.atLeast(0, 60).in("seconds");
    private static final Range SIZE = Range.between(1e-4f, 1e6f).in("world units");
    private static final Range ANGLE = Range.between(0.01f, FastMath.PI).in("radians");
    private static final Range CHANNEL = Range.atLeast(0, 1);
    private static final float DEFAULT_ANGLE = 70 * FastMath.DEG_TO_RAD;

    private @Nullable Material material;
    /** Its scale is the box's size. */
    private Transform box = new Transform();

    private ColorRGBA tint = ColorRGBA.White.clone();
    private Vector4f region = new Vector4f(0, 0, 1, 1);
    private float maxAngle = DEFAULT_ANGLE;
    private float lifetime;
    private float fadeTime = 1;
    private double age;
    private long agedInFrame = -1;

    /** For the importer. A decal without a material is not drawn. */
    public Decal() {}

    /** Makes a decal in a unit box at the origin, with a material of {@link #DEFINITION} that many may share. */
    public Decal(Material material) {
        setMaterial(material);
    }

    /** Makes a square decal on a surface, as a ray's {@code CollisionResult} gives it, in a box half as deep. */
    public Decal(Material material, Vector3f point, Vector3f normal, float size) {
        this(material);
        setSize(new Vector3f(size, size, size / 2));
        place(point, normal, 0);
    }

    /**
     * Puts the decal at a point, facing along a normal.
     *
     * @param spin radians anticlockwise. At 0 the picture's top is towards +Y, or towards -Z on level ground
     */
    public void place(Vector3f point, Vector3f normal, float spin) {
        float length = Checks.given("normal", normal).length();
        if (!(length > 0) || !Float.isFinite(length + spin)) {
            throw new IllegalArgumentException(
                    "normal must be finite and not zero, and spin finite, but they were " + normal + " and " + spin);
        }
        setPosition(point);
        Vector3f facing = normal.divide(length);
        box.getRotation().lookAt(facing, Math.abs(facing.y) > 0.999f ? Vector3f.UNIT_Z.negate() : Vector3f.UNIT_Y);
        box.getRotation().multLocal(new Quaternion().fromAngleNormalAxis(spin, Vector3f.UNIT_Z));
    }

    /** Returns the material, which only the importer's constructor leaves null. */
    public @Nullable Material getMaterial() {
        return material;
    }

    /** Sets the material, whose definition must be {@link #DEFINITION}. */
    public void setMaterial(Material look) {
        String definition = Checks.given("Material", look).getMaterialDef().getAssetName();
        if (!DEFINITION.equals(definition)) {
            throw new IllegalArgumentException("Material must be of " + DEFINITION + ", but was of " + definition);
        }
        material = look;
    }

    /** Returns a copy of the box's centre. */
    public Vector3f getPosition() {
        return box.getTranslation().clone();
    }

    /**
     * Sets the box's centre: in world space, or in the spatial's under a {@link DecalControl}. By default it is the
     * origin.
     */
    public void setPosition(Vector3f center) {
        if (!Vector3f.isValidVector(center)) {
            throw new IllegalArgumentException("Position must be a finite vector, but was " + center);
        }
        box.setTranslation(center);
    }

    /** Returns a copy of the box's rotation. */
    public Quaternion getRotation() {
        return box.getRotation().clone();
    }

    /** Sets the box's rotation (by default none). */
    public void setRotation(Quaternion rotation) {
        float norm = Checks.given("Rotation", rotation).norm();
        if (!(norm > 0) || !Float.isFinite(norm)) {
            throw new IllegalArgumentException("Rotation must be finite and not zero, but was " + rotation);
        }
        box.getRotation().set(rotation).normalizeLocal();
    }

    /** Returns a copy of the box's size. */
    public Vector3f getSize() {
        return box.getScale().clone();
    }

    /** Sets the picture's width and height, and the box's depth (each 0.0001 to a million world units, default 1). */
    public void setSize(Vector3f size) {
        Checks.given("Size", size);
        box.setScale(SIZE.check("Size", size.x), SIZE.check("Size", size.y), SIZE.check("Size", size.z));
    }

    /** Returns a copy of the tint. */
    public ColorRGBA getTint() {
        return tint.clone();
    }

    /** Sets a linear factor on the colour and the glow, whose alpha fades all (channels at least 0, default white). */
    public void setTint(ColorRGBA factor) {
        Checks.given("Tint", factor);
        tint.set(
                CHANNEL.check("Tint", factor.r),
                CHANNEL.check("Tint", factor.g),
                CHANNEL.check("Tint", factor.b),
                CHANNEL.check("Tint", factor.a));
    }

    /** Returns a copy of the part of the textures that it shows. */
    public Vector4f getRegion() {
        return region.clone();
    }

    /** Sets the part of an atlas to show: the left, bottom, right and top texture coordinates (default 0, 0, 1, 1). */
    public void setRegion(Vector4f coordinates) {
        if (!Vector4f.isValidVector(coordinates)) {
            throw new IllegalArgumentException("Region must be a finite vector, but was " + coordinates);
        }
        region.set(coordinates);
    }

    /** Returns the steepest face that it shows on. */
    public float getMaxAngle() {
        return maxAngle;
    }

    /**
     * Sets how far a face may turn from the picture (0.01 to pi radians, default 70 degrees). It fades over the last
     * quarter of that, before it would smear.
     */
    public void setMaxAngle(float radians) {
        maxAngle = ANGLE.check("MaxAngle", radians);
    }

    /** Returns how long it lasts. */
    public float getLifetime() {
        return lifetime;
    }

    /** Sets the age at which it is gone and is removed (at least 0 seconds; default 0, which is never). */
    public void setLifetime(float seconds) {
        lifetime = SECONDS.check("Lifetime", seconds);
    }

    /** Returns how long it takes to fade. */
    public float getFadeTime() {
        return fadeTime;
    }

    /** Sets for how much of the end of its life it fades (at least 0 seconds, default 1). */
    public void setFadeTime(float seconds) {
        fadeTime = SECONDS.check("FadeTime", seconds);
    }

    /** Returns for how many seconds of the environment's time a filter has had it. */
    public float getAge() {
        return (float) age;
    }

    /** Sets its age (at least 0 seconds, default 0): to 0, to use it again. */
    public void setAge(float seconds) {
        age = SECONDS.check("Age", seconds);
    }

    /** Returns a copy that shares the material. */
    @Override
    public Decal clone() {
        try {
            Decal copy = (Decal) super.clone();
            copy.box = box.clone();
            copy.tint = tint.clone();
            copy.region = region.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(material, "Material", null);
        capsule.write(box, "Box", null);
        capsule.write(tint, "Tint", null);
        capsule.write(region, "Region", null);
        capsule.write(maxAngle, "MaxAngle", Float.NaN);
        capsule.write(lifetime, "Lifetime", Float.NaN);
        capsule.write(fadeTime, "FadeTime", Float.NaN);
        capsule.write(getAge(), "Age", Float.NaN);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        try {
            Material saved = (Material) capsule.readSavable("Material", null);
            if (saved != null) {
                setMaterial(saved);
            }
            Transform savedBox = (Transform) capsule.readSavable("Box", new Transform());
            setPosition(savedBox.getTranslation());
            setRotation(savedBox.getRotation());
            setSize(savedBox.getScale());
            setTint((ColorRGBA) capsule.readSavable("Tint", ColorRGBA.White));
            setRegion((Vector4f) capsule.readSavable("Region", region));
            setMaxAngle(capsule.readFloat("MaxAngle", DEFAULT_ANGLE));
            setLifetime(capsule.readFloat("Lifetime", 0));
            setFadeTime(capsule.readFloat("FadeTime", 1));
            setAge(capsule.readFloat("Age", 0));
        } catch (IllegalArgumentException e) {
            throw new IOException("A saved decal is invalid: " + e.getMessage(), e);
        }
    }

    /** Lets a frame's time pass, once however many viewports ask. Its first frame shows it at the age it has. */
    void grow(FrameClock clock) {
        age += agedInFrame >= 0 && agedInFrame != clock.frame() ? clock.step() : 0;
        agedInFrame = clock.frame();
    }

    boolean isExpired() {
        return lifetime > 0 && age >= lifetime;
    }

    Transform box() {
        return box;
    }

    /** Writes what {@code Decal.frag} reads beside the box: tint, region, and the cosines between which it fades. */
    void describe(float[] record, int at) {
        float left = lifetime > 0 && fadeTime > 0 ? (float) (lifetime - age) / Math.min(fadeTime, lifetime) : 1;
        record[at] = tint.r;
        record[at + 1] = tint.g;
        record[at + 2] = tint.b;
        record[at + 3] = Math.min(1, tint.a) * FastMath.saturate(left);
        for (int i = 0; i < 4; i++) {
            record[at + 4 + i] = region.get(i);
        }
        record[at + 8] = FastMath.cos(maxAngle);
        record[at + 9] = FastMath.cos(0.75f * maxAngle);
    }
}
