package vesperfx.surface.internal;

import static com.jme3.material.TechniqueDef.DEFAULT_TECHNIQUE_NAME;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.image.ColorSpace;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import vesperfx.core.internal.DerivedDefinition;
import vesperfx.core.internal.Parameters;

/**
 * A change to the shaders of any material, in every technique. A stock material also gets one for the surface buffer,
 * and any gets the engine's for shadows if it lacks them, since the engine's fallback would draw the unchanged mesh.
 */
public abstract class Rewriting {
    private static final String[] SHADOWS = {"PreShadow", "PostShadow"};

    private final String key;
    private final Map<String, VarType> parameters;

    /** Takes what tells it from others, and the parameters that it adds. A boolean is a define of its own name. */
    protected Rewriting(String key, Map<String, VarType> parameters) {
        this.key = key;
        this.parameters = parameters;
    }

    /** Returns the changed definition, which is made once. */
    public final MaterialDef applyTo(MaterialDef source) {
        return Definitions.cached(source, key, () -> derive(source));
    }

    /** Returns what takes a technique's place. */
    protected abstract List<TechniqueDef> rewrite(Original original);

    private MaterialDef derive(MaterialDef source) {
        MaterialDef derived = new DerivedDefinition(source);
        SurfaceTags.declareIn(derived);
        parameters.forEach((name, type) -> Parameters.declare(derived, name, type, null));
        for (String name : source.getTechniqueDefsNames()) {
            for (TechniqueDef technique : source.getTechniqueDefs(name)) {
                boolean shades = name.equals(DEFAULT_TECHNIQUE_NAME)
                        && String.valueOf(technique.getFragmentShaderName()).startsWith("Common/MatDefs/");
                add(derived, new Original(name, technique, source, shades, parameters));
            }
        }
        if (source.getTechniqueDefs(Materials.TECHNIQUE) == null) {
            for (Caps language : new Caps[] {Caps.GLSL150, Caps.GLSL300}) {
                StandInDefinition.of(source, EnumSet.of(language))
                        .ifPresent(standIn -> add(
                                derived,
                                new Original(Materials.TECHNIQUE, standIn.technique, source, true, parameters)));
            }
        }
        for (String name : SHADOWS) {
            if (source.getTechniqueDefs(name) == null) {
                MaterialDef lender = new Material(source.getAssetManager(), "Common/MatDefs/Shadow/" + name + ".j3md")
                        .getMaterialDef();
                lender.getTechniqueDefs(DEFAULT_TECHNIQUE_NAME)
                        .forEach(technique -> add(derived, new Original(name, technique, lender, false, parameters)));
            }
        }
        return derived;
    }

    private void add(MaterialDef derived, Original original) {
        for (MatParam parameter : original.definition.getMaterialParams()) {
            ColorSpace space =
                    parameter instanceof MatParamTexture ? ((MatParamTexture) parameter).getColorSpace() : null;
            Parameters.declare(derived, parameter.getName(), parameter.getVarType(), space);
        }
        rewrite(original).forEach(derived::addTechniqueDef);
    }

    /** A technique that is to be rewritten. */
    public static final class Original {
        final String name;
        final TechniqueDef technique;
        final MaterialDef definition;

        /** Whether it has a stock fragment shader for the colour, or that of the surface buffer. */
        final boolean shades;

        final Map<String, VarType> added;

        private Original(
                String name,
                TechniqueDef technique,
                MaterialDef definition,
                boolean shades,
                Map<String, VarType> added) {
            this.name = name;
            this.technique = technique;
            this.definition = definition;
            this.shades = shades;
            this.added = added;
        }
    }
}
