package vesperfx.material;

import com.jme3.anim.MorphControl;
import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * Grows hair or fur from a mesh. The strands follow its skinning and morphs, are lit along their length, and thin out
 * with distance. Lengths and directions are in the world, with the mesh in its bind pose.
 */
public final class HairStyle {
    /** The strands' material, which has the parameters of {@code PBRLighting} too. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Hair.j3md";

    /** The most strands times segments. */
    public static final int MAX_SEGMENTS = 1_000_000;

    private static final Range LENGTH = Range.between(1e-5f, 1e4f).in("world units");

    private final Settings settings = new Settings();
    private final FloatSetting length = settings.number("Length", 0.05f, LENGTH.sliding(0.005f, 0.4f));
    private final IntSetting strands =
            settings.count("Strands", 20_000, Range.between(1, MAX_SEGMENTS).slidingTo(60_000));
    private final IntSetting segments =
            settings.count("Segments", 5, Range.between(1, 64).slidingTo(16));
    private final FloatSetting cover =
            settings.number("Cover", 7, Range.between(0.001f, 100).slidingTo(20));
    private final ColorSetting color = settings.color("Color", new ColorRGBA(0.1f, 0.045f, 0.02f, 1));
    private final VectorSetting comb = settings.direction("Comb", new Vector3f(0, -0.4f, -1));
    private final FloatSetting lift = settings.number("Lift", 0.45f, Range.between(0, 1));
    private final FloatSetting droop = settings.number("Droop", 0.5f, Range.between(0, 1));
    private final FloatSetting clumping = settings.number("Clumping", 0.4f, Range.between(0, 1));
    private final FloatSetting frizz = settings.number("Frizz", 0.25f, Range.between(0, 1));
    private final FloatSetting curls =
            settings.number("Curls", 0, Range.between(0, 16).slidingTo(4));

    private @Nullable Texture densityMap;
    private @Nullable Texture lengthMap;
    private @Nullable Texture directionMap;
    private @Nullable ToDoubleFunction<Vector3f> region;

    /** Makes a style of short brown hair, combed back along -z. */
    public HairStyle() {
        SettingsAccess.register(this, settings);
    }

    /** Returns the length of the longest strand. */
    public float getLength() {
        return length.peek();
    }

    /** Sets the length of the longest strand (0.00001 to 10,000 world units, default 0.05). */
    public void setLength(float value) {
        length.set(value);
    }

    /** Returns the number of strands. */
    public int getStrands() {
        return strands.peek();
    }

    /** Sets the number of strands (1 to 1,000,000, default 20,000). */
    public void setStrands(int value) {
        strands.set(value);
    }

    /** Returns the straight pieces of a strand. */
    public int getSegments() {
        return segments.peek();
    }

    /** Sets the straight pieces of a strand (1 to 64, default 5). A curl takes about six. */
    public void setSegments(int value) {
        segments.set(value);
    }

    /** Returns how many times the strands, laid flat, would cover where they grow. */
    public float getCover() {
        return cover.peek();
    }

    /**
     * Sets how many times the strands, laid flat, would cover where they grow (0.001 to 100, default 7). That sets
     * their width.
     */
    public void setCover(float value) {
        cover.set(value);
    }

    /** Returns the material's {@code BaseColor}. */
    public ColorRGBA getColor() {
        return color.peek().clone();
    }

    /** Sets the material's {@code BaseColor} (linear, default 0.1, 0.045, 0.02). */
    public void setColor(ColorRGBA value) {
        color.set(value);
    }

    /** Returns the way that strands lean, where there is no direction map. */
    public Vector3f getComb() {
        return comb.peek().clone();
    }

    /** Sets the way that strands lean, where there is no direction map (not zero, default along 0, -0.4, -1). */
    public void setComb(Vector3f value) {
        comb.set(value);
    }

    /** Returns how they leave the surface. */
    public float getLift() {
        return lift.peek();
    }

    /** Sets how they leave the surface (0 along it to 1 upright, default 0.45). */
    public void setLift(float value) {
        lift.set(value);
    }

    /** Returns how much they bend under their weight. */
    public float getDroop() {
        return droop.peek();
    }

    /** Sets how much they bend under their weight (0 to 1, default 0.5). They come to lie on the mesh. */
    public void setDroop(float value) {
        droop.set(value);
    }

    /** Returns how far their tips gather into locks. */
    public float getClumping() {
        return clumping.peek();
    }

    /** Sets how far their tips gather into locks (0 to 1, default 0.4). */
    public void setClumping(float value) {
        clumping.set(value);
    }

    /** Returns how much they differ in length and direction. */
    public float getFrizz() {
        return frizz.peek();
    }

    /** Sets how much they differ in length and direction (0 to 1, default 0.25). */
    public void setFrizz(float value) {
        frizz.set(value);
    }

    /** Returns the turns that a strand makes. */
    public float getCurls() {
        return curls.peek();
    }

    /** Sets the turns that a strand makes (0 to 16, default 0). */
    public void setCurls(float value) {
        curls.set(value);
    }

    /** Sets a picture in the mesh's UVs whose red is the density, or null (the default). Nothing grows on its black. */
    public void setDensityMap(@Nullable Texture map) {
        densityMap = readable("DensityMap", map);
    }

    /** Sets one whose red is the share of the length, or null (the default). */
    public void setLengthMap(@Nullable Texture map) {
        lengthMap = readable("LengthMap", map);
    }

    /**
     * Sets one whose red and green are the way to lean along u and v, with a half for neither; or null (the default).
     */
    public void setDirectionMap(@Nullable Texture map) {
        directionMap = readable("DirectionMap", map);
    }

    /**
     * Sets a factor on the density from 0 to 1, by a point in the world; or null (the default). It serves where there
     * is no map.
     */
    public void setRegion(@Nullable ToDoubleFunction<Vector3f> density) {
        region = density;
    }

    /**
     * Grows the strands, and attaches them beside the mesh, with a {@link HairControl}. The same style and mesh give
     * the same hair. It takes up to a few seconds.
     *
     * @throws IllegalArgumentException if the mesh has no parent, triangles or normals, or no UVs for a map; if nothing
     *     grows on it; or past {@link #MAX_SEGMENTS}
     */
    public Geometry grow(AssetManager assets, Geometry scalp) {
        if ((long) getStrands() * getSegments() > MAX_SEGMENTS) {
            throw new IllegalArgumentException("Strands times Segments must be at most " + MAX_SEGMENTS + ", but was "
                    + (long) getStrands() * getSegments());
        }
        Scalp surface = new Scalp(
                Checks.given("scalp", scalp), densityMap != null || lengthMap != null || directionMap != null);
        ToDoubleFunction<Scalp.Root> density = surface.red("DensityMap", densityMap);
        ToDoubleFunction<Vector3f> within = region;
        List<Scalp.Root> roots = surface.scatter(
                getStrands(),
                root -> density.applyAsDouble(root)
                        * (within == null ? 1 : within.applyAsDouble(scalp.localToWorld(root.point, null))));
        float area = surface.areaOfLast();
        Strands grown = new Strands(
                this, surface, roots, surface.red("LengthMap", lengthMap), surface.leaning(directionMap, getComb()));
        Material material = new Material(Checks.given("AssetManager", assets), DEFINITION);
        material.setColor("BaseColor", getColor());
        material.setFloat("Metallic", 0);
        material.setFloat("Roughness", 0.42f);
        material.setFloat("Width", Math.min(getCover() * area / grown.totalLength(), grown.length / 4));
        material.setFloat("ShadowReach", Math.min(grown.length / 2, FastMath.sqrt(area) / 8));
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        HairMesh mesh = new HairMesh(scalp, roots, grown);
        Geometry hair = new Geometry(scalp.getName() + " hair", mesh.mesh, material);
        hair.setLocalTransform(scalp.getLocalTransform());
        hair.setShadowMode(scalp.getLocalShadowMode());
        hair.addControl(new HairControl(scalp, mesh.morphs, mesh.joint));
        if (mesh.morphs.length > 0) {
            // The model's own knows only the meshes that it began with.
            hair.addControl(new MorphControl());
        }
        scalp.getParent().attachChild(hair);
        return hair;
    }

    private static @Nullable Texture readable(String name, @Nullable Texture map) {
        if (map != null) {
            new Raster(name, Raster.imageOf(name, map), 0, false).pixel(0, 0, new ColorRGBA());
        }
        return map;
    }
}
