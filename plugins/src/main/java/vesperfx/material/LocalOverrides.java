package vesperfx.material;

import com.jme3.material.MatParamOverride;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import org.jspecify.annotations.Nullable;

/**
 * The overrides that a control keeps on its spatial. They are found by name, since a clone or a loaded scene has
 * copies.
 */
final class LocalOverrides {
    private LocalOverrides() {}

    static @Nullable MatParamOverride find(Spatial spatial, String name) {
        for (MatParamOverride override : spatial.getLocalMatParamOverrides().getArray()) {
            if (override.getName().equals(name)) {
                return override;
            }
        }
        return null;
    }

    /** A new one has no effect yet. The scene graph must not change while it is drawn, so call it in an update. */
    static MatParamOverride ensure(Spatial spatial, String name, VarType type) {
        MatParamOverride override = find(spatial, name);
        if (override == null) {
            override = new MatParamOverride(type, name, null);
            override.setEnabled(false);
            spatial.addMatParamOverride(override);
        }
        return override;
    }

    /** Has a parameter follow a vector, whose later changes count too. */
    static void bind(Spatial spatial, String name, Vector4f value) {
        MatParamOverride override = ensure(spatial, name, VarType.Vector4);
        override.setValue(value);
        override.setEnabled(true);
    }

    static void withdraw(@Nullable Spatial spatial, String name) {
        MatParamOverride override = spatial == null ? null : find(spatial, name);
        if (spatial != null && override != null) {
            spatial.removeMatParamOverride(override);
        }
    }
}
