package vesperfx.surface.internal;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Caps;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;

/** A copy of a technique that edits its shaders as they are loaded. */
public final class RewrittenTechnique extends TechniqueDef {
    private final BiFunction<Shader.ShaderSource, AssetManager, String> edit;
    private final Set<Shader> edited = Collections.newSetFromMap(new WeakHashMap<>());

    /** The edit returns a stage's new source. */
    public RewrittenTechnique(Rewriting.Original source, BiFunction<Shader.ShaderSource, AssetManager, String> edit) {
        super(source.name, source.technique.getSortId() + 1);
        this.edit = edit;
        TechniqueDef original = source.technique;
        setNoRender(original.isNoRender());
        setShadowMode(original.getShadowMode());
        setRenderState(original.getRenderState());
        setForcedRenderState(original.getForcedRenderState());
        setShaderPrologue(original.getShaderPrologue());
        EnumMap<Shader.ShaderType, String> languages = new EnumMap<>(original.getShaderProgramLanguages());
        // Edits need integers. The engine's compatibility header lets older shaders compile as this version.
        languages.replaceAll((stage, language) -> language.compareTo("GLSL150") < 0 ? "GLSL150" : language);
        setShaderFile(original.getShaderProgramNames(), languages);
        original.getWorldBindings().forEach(binding -> addWorldParam(binding.name()));
        for (MatParam parameter : source.definition.getMaterialParams()) {
            String define = original.getShaderParamDefine(parameter.getName());
            if (define != null) {
                addShaderParamDefine(parameter.getName(), parameter.getVarType(), define);
            }
        }
        source.added.forEach((parameter, type) -> {
            if (type == VarType.Boolean) {
                addShaderParamDefine(parameter, type, parameter);
            }
        });
        Definitions.copyLighting(original, this);
    }

    @Override
    public Shader getShader(AssetManager assets, EnumSet<Caps> caps, DefineList defineList) {
        Shader shader = super.getShader(assets, caps, defineList);
        if (shader.isUpdateNeeded() && edited.add(shader)) {
            shader.getSources().forEach(stage -> stage.setSource(edit.apply(stage, assets)));
        }
        return shader;
    }
}
