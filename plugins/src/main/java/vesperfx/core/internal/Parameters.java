package vesperfx.core.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.shader.VarType;
import com.jme3.texture.image.ColorSpace;
import org.jspecify.annotations.Nullable;

/**
 * Parameters that the library's shader libraries read and a definition need not list. They are declared when first
 * needed, so their names are not API. One that switches a define must still be in the definition's file.
 */
public final class Parameters {
    private Parameters() {}

    public static void declare(MaterialDef definition, String name, VarType type, @Nullable ColorSpace colorSpace) {
        if (definition.getMaterialParam(name) != null) {
            return;
        }
        if (type.isTextureType()) {
            definition.addMaterialParamTexture(type, name, colorSpace, null);
        } else {
            definition.addMaterialParam(type, name, null);
        }
    }

    /** Sets a parameter of one of the library's own materials, or clears it for null. */
    public static void set(Material material, String name, VarType type, @Nullable Object value) {
        declare(material.getMaterialDef(), name, type, null);
        if (value == null) {
            material.clearParam(name);
        } else {
            material.setParam(name, type, value);
        }
    }

    /** The engine would box the number anew in each frame. One that keeps changing is better part of a vector. */
    public static void setFloat(Material material, String name, float value) {
        Object present = material.getParamValue(name);
        if (present == null || (Float) present != value) {
            set(material, name, VarType.Float, value);
        }
    }
}
