package vesperfx.core.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;

/** A material definition that the library has made from another at run time. It has that one's names. */
public final class DerivedDefinition extends MaterialDef {
    private final MaterialDef source;

    public DerivedDefinition(MaterialDef source) {
        super(source.getAssetManager(), source.getName());
        this.source = source;
        setAssetName(source.getAssetName());
    }

    /** The definition that one was derived from, or itself. */
    public static MaterialDef sourceOf(MaterialDef definition) {
        return definition instanceof DerivedDefinition ? ((DerivedDefinition) definition).source : definition;
    }

    /** Gives a material the parameter objects, the state and the name of another, and returns it. */
    public static Material share(Material look, Material with) {
        look.getParams().forEach(parameter -> with.getParamsMap().put(parameter.getName(), parameter));
        with.getAdditionalRenderState().copyFrom(look.getAdditionalRenderState());
        with.setName(look.getName());
        return with;
    }

    /** A copy of a material, under the definition that its own was derived from. */
    public static Material restore(Material material) {
        MaterialDef source = sourceOf(material.getMaterialDef());
        Material plain = new Material(source);
        plain.setName(material.getName());
        plain.getParamsMap().clear();
        material.getParams().stream()
                .filter(parameter -> source.getMaterialParam(parameter.getName()) != null)
                .forEach(parameter -> plain.getParamsMap().put(parameter.getName(), parameter.clone()));
        plain.getAdditionalRenderState().copyFrom(material.getAdditionalRenderState());
        return plain;
    }
}
