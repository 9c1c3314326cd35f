package vesperfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Compiles a vertex hook in every technique of the stock materials. */
public final class HookChecks {
    private static final String SHADOWS = "FILTER_MODE SHADOWMAP_SIZE PCFEDGE";

    private HookChecks() {}

    public static Stream<DynamicTest> of(String hook, UnaryOperator<MaterialDef> hooked) {
        return of(hook, hooked, "");
    }

    /** With defines of its own. Only the plain hook is tried in every variant, to save time. */
    public static Stream<DynamicTest> of(String hook, UnaryOperator<MaterialDef> hooked, String defines) {
        return Stream.of(Props.LIGHTING, Props.PBR, Props.UNSHADED)
                .map(path -> DynamicTest.dynamicTest(path + ", " + hook, () -> {
                    MaterialDef definition = hooked.apply(new Material(Gl.assets(true), path).getMaterialDef());
                    Map<ShaderCheck, List<String>> checks = new LinkedHashMap<>();
                    for (String name : definition.getTechniqueDefsNames()) {
                        List<String> variants = List.of(
                                SHADOWS,
                                name.equals("Default") ? "VERTEX_COLOR VERTEX_LIGHTING" : SHADOWS + " SRGB",
                                SHADOWS + " VERTEX_COLOR HAS_VERTEXCOLOR DISCARD_ALPHA"
                                        + " NORMALMAP NORMAL_TYPE SEPARATE_TEXCOORD");
                        checks.put(
                                new ShaderCheck(
                                        definition.getTechniqueDefs(name).get(0)),
                                defines.isEmpty()
                                        ? variants
                                        : List.of(variants.get(name.equals("Default") ? 0 : 2) + " " + defines));
                    }
                    ShaderCheck.VERSIONS.forEach(
                            version -> checks.forEach((check, variants) -> check.announce(variants, version)));
                    for (String version : ShaderCheck.VERSIONS) {
                        for (ShaderCheck check : checks.keySet()) {
                            // The stock shadow library uses that call without its extension, in the fragment stage.
                            assertThat(check.failures(checks.get(check), version)
                                            .values())
                                    .as(version)
                                    .allMatch(complaint -> complaint.matches("glslang.*textureGather.*"));
                        }
                    }
                }));
    }
}
