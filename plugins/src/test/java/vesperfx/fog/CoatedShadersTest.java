package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static vesperfx.fog.CoatedShaders.BALL;
import static vesperfx.fog.CoatedShaders.FOG;
import static vesperfx.fog.CoatedShaders.HAZE;
import static vesperfx.fog.CoatedShaders.SOFT;
import static vesperfx.fog.CoatedShaders.VOLUMES;

import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import vesperfx.testing.Gl;
import vesperfx.testing.ShaderCheck;

/** Item 19 of the contract, for the code that is appended to a game's shaders at run time. */
class CoatedShadersTest {
    private static final int AIR = FOG | VOLUMES | HAZE;

    private static final List<String> VARIANTS = List.of("", "SRGB");
    private static final Map<String, List<Integer>> FEATURES = Map.of(
            "Misc/Particle", List.of(FOG, FOG | VOLUMES, FOG | HAZE, SOFT, SOFT | BALL, AIR | SOFT | BALL),
            "Misc/Unshaded", List.of(AIR | SOFT),
            "Light/Lighting", List.of(AIR | SOFT),
            "Light/PBRLighting", List.of(AIR | SOFT));

    @TestFactory
    Stream<DynamicTest> stockShadersCompileWithACoat() {
        List<DynamicTest> tests = new ArrayList<>();
        FEATURES.forEach((name, choices) -> {
            for (int features : choices) {
                ShaderCheck check = coated(name, features);
                for (String version : ShaderCheck.VERSIONS) {
                    check.announce(VARIANTS, version);
                    tests.add(dynamicTest(
                            name + ", features " + features + ", " + version,
                            () -> assertThat(check.failures(VARIANTS, version)).isEmpty()));
                }
            }
        });
        return tests.stream();
    }

    private static ShaderCheck coated(String name, int features) {
        TechniqueDef technique = new Material(Gl.assets(true), "Common/MatDefs/" + name + ".j3md")
                .getMaterialDef()
                .getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME)
                .get(0);
        return new ShaderCheck(technique, shader -> CoatedShaders.derive(shader, features, Gl.assets(true), "GLSL150"));
    }
}
