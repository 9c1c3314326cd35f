package vesperfx.core.internal;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.RenderManager;
import com.jme3.util.ListMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Hands parameters to a game's material for one draw, so that the material neither changes nor saves them. */
public final class Overrides {
    private final RenderManager renderManager;
    private final Material values;
    private final Map<String, MatParamOverride> known = new HashMap<>();
    private final List<MatParamOverride> forced = new ArrayList<>();

    public Overrides(View view) {
        this(view, new MaterialDef(view.assetManager(), "VesperFX overrides"));
    }

    /** Holds the values in a material of a definition, for code that sets only what is declared. */
    public Overrides(View view, MaterialDef definition) {
        renderManager = view.renderManager();
        values = new Material(definition);
    }

    /** The material that holds the values. It is never drawn. */
    public Material values() {
        return values;
    }

    /** Forces the present values on all that is drawn until {@link #lift}, and lets a definition take them. */
    public void force(MaterialDef definition) {
        ListMap<String, MatParam> parameters = values.getParamsMap();
        for (int i = 0; i < parameters.size(); i++) {
            MatParam parameter = parameters.getValue(i);
            MatParamOverride override = known.get(parameter.getName());
            if (override == null) {
                override = new MatParamOverride(parameter.getVarType(), parameter.getName(), null);
                known.put(parameter.getName(), override);
            }
            override.setValue(parameter.getValue());
            Parameters.declare(definition, parameter.getName(), parameter.getVarType(), null);
            if (!forced.contains(override)) {
                forced.add(override);
                renderManager.addForcedMatParam(override);
            }
        }
    }

    /** Sets the present values on one of the library's own materials. */
    public void copyTo(Material material) {
        ListMap<String, MatParam> parameters = values.getParamsMap();
        for (int i = 0; i < parameters.size(); i++) {
            MatParam parameter = parameters.getValue(i);
            Parameters.set(material, parameter.getName(), parameter.getVarType(), parameter.getValue());
        }
    }

    public void lift() {
        for (int i = 0; i < forced.size(); i++) {
            renderManager.removeForcedMatParam(forced.get(i));
        }
        forced.clear();
    }
}
