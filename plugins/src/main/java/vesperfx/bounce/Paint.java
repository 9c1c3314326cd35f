package vesperfx.bounce;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import org.jspecify.annotations.Nullable;

/** What a material reflects, or what it gives off: a colour, times a map, times the vertex colours. */
final class Paint {
    private static final String[] MAPS = {"BaseColorMap", "DiffuseMap", "AlbedoMap_0"};

    final ColorRGBA color = new ColorRGBA();

    @Nullable
    Image image;

    /** Of the image, once a ray has needed it. */
    @Nullable
    Swatch swatch;

    boolean byVertex;

    /** Reads a lit material's diffuse colour. A metal counts as paint of its colour. */
    void readAlbedo(Material material) {
        boolean phong = isSet(material, "UseMaterialColors");
        color.set(colorOf(material, phong ? "Diffuse" : "BaseColor", ColorRGBA.White));
        image = null;
        for (int i = 0; i < MAPS.length && image == null; i++) {
            image = imageOf(material, MAPS[i]);
        }
        byVertex = isSet(material, "UseVertexColor");
        MaterialDef definition = material.getMaterialDef();
        if (image == null
                && definition.getMaterialParam("BaseColor") == null
                && definition.getMaterialParam("Diffuse") == null) {
            color.set(0.5f, 0.5f, 0.5f, 1);
        }
    }

    void readGlow(Material material, boolean unlit) {
        boolean pbr = material.getMaterialDef().getMaterialParam("EmissivePower") != null;
        image = imageOf(material, unlit ? "ColorMap" : pbr ? "EmissiveMap" : "GlowMap");
        ColorRGBA unset = unlit || image != null ? ColorRGBA.White : ColorRGBA.Black;
        boolean mapAlone = !unlit && !pbr && image != null; // a glow map takes the place of the glow colour
        color.set(mapAlone ? unset : colorOf(material, unlit ? "Color" : pbr ? "Emissive" : "GlowColor", unset));
        if (pbr) {
            color.multLocal(numberOf(material, "EmissiveIntensity")
                    * FastMath.pow(color.a, numberOf(material, "EmissivePower")));
        }
        byVertex = unlit && isSet(material, "VertexColor");
    }

    void clear() {
        color.set(ColorRGBA.Black);
        image = null;
        byVertex = false;
    }

    boolean isBlack() {
        return !(color.r + color.g + color.b > 0);
    }

    /** Becomes another, and returns whether that was a change. */
    boolean take(Paint other) {
        boolean same = color.equals(other.color) && image == other.image && byVertex == other.byVertex;
        color.set(other.color);
        swatch = image == other.image ? swatch : null;
        image = other.image;
        byVertex = other.byVertex;
        return !same;
    }

    static float numberOf(Material material, String name) {
        Object value = material.getParamValue(name);
        return value instanceof Float ? (Float) value : 0;
    }

    private static boolean isSet(Material material, String name) {
        return Boolean.TRUE.equals(material.getParamValue(name));
    }

    private ColorRGBA colorOf(Material material, String name, ColorRGBA otherwise) {
        Object value = material.getParamValue(name);
        if (value instanceof Vector4f) {
            return color.set((Vector4f) value);
        }
        return value instanceof ColorRGBA ? (ColorRGBA) value : otherwise;
    }

    private static @Nullable Image imageOf(Material material, String name) {
        Object value = material.getParamValue(name);
        return value instanceof Texture2D ? ((Texture2D) value).getImage() : null;
    }
}
