package vesperfx.progressive;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place on a geometry that holds a texture: a parameter of its material, or a look's baked normals. */
final class TextureSlot {
    /** The key of a look's user data. A {@link Part} keeps it out of its own. */
    static final String BAKED_NORMALS = "VesperBakedNormals";

    final Geometry geometry;
    final String name;
    final Texture texture;

    private TextureSlot(Geometry geometry, String name, Texture texture) {
        this.geometry = geometry;
        this.name = name;
        this.texture = texture;
    }

    /** Those that have an image, in an order that saving and loading keep. */
    static List<TextureSlot> allOf(Geometry geometry) {
        List<TextureSlot> slots = new ArrayList<>();
        if (geometry.getMaterial() != null) {
            geometry.getMaterial().getParams().stream()
                    .filter(parameter -> parameter.getValue() instanceof Texture)
                    .sorted(Comparator.comparing(MatParam::getName))
                    .forEach(each -> slots.add(new TextureSlot(geometry, each.getName(), (Texture) each.getValue())));
        }
        Texture normals = bakedNormalsOf(geometry);
        if (normals != null) {
            slots.add(new TextureSlot(geometry, BAKED_NORMALS, normals));
        }
        slots.removeIf(slot -> slot.texture.getImage() == null);
        return slots;
    }

    static @Nullable Texture bakedNormalsOf(Geometry look) {
        Object normals = look.getUserData(BAKED_NORMALS);
        return normals instanceof Texture ? (Texture) normals : null;
    }

    static void setBakedNormals(Geometry look, @Nullable NormalMap map) {
        if (map != null) {
            Image image = new Image(Format.RGB8, map.width, map.height, ByteBuffer.wrap(map.texels), ColorSpace.Linear);
            // Drivers differ on the mips of odd sizes, and a model should look the same baked or not.
            Mips.put(Mips.split(image, true), image);
            Texture texture = new Texture2D(image);
            texture.setMinFilter(Texture.MinFilter.Trilinear);
            look.setUserData(BAKED_NORMALS, texture);
        }
    }

    boolean isBakedNormals() {
        return name.equals(BAKED_NORMALS);
    }

    /**
     * Whether it goes by the mesh's first UVs, and may be read with mips. The engine's default filter counts as no
     * choice against them: every texture of a glTF file that names no sampler has it.
     */
    boolean followsUvs() {
        boolean bySecond = name.equals("LightMap")
                && Boolean.TRUE.equals(geometry.getMaterial().getParamValue("SeparateTexCoord"));
        return texture.getMinFilter() != Texture.MinFilter.NearestNoMipMaps
                && (isBakedNormals() || (DetailHook.MAPS.contains(name) && !bySecond));
    }

    /** Puts a texture, or none, in the same place of a geometry, if its material has that place. */
    void fill(Geometry target, @Nullable Texture other) {
        Material material = target.getMaterial();
        MatParam declared = material.getMaterialDef().getMaterialParam(name);
        if (isBakedNormals()) {
            target.setUserData(name, other);
        } else if (declared != null && other == null) {
            material.clearParam(name);
        } else if (material.getParam(name) != null) {
            // The material's own setter would change the image's colour space.
            material.getTextureParam(name).setTextureValue(other);
        } else if (declared != null) {
            material.setTexture(name, other);
        }
    }
}
