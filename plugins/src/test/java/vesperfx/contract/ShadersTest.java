package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import vesperfx.testing.Folders;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;
import vesperfx.testing.ShaderCheck;

/** Item 19 of the contract, for every material definition in the jar. */
class ShadersTest {
    private static final String EVERY_INPUT = "SRGB SURFACE_FRAMES SURFACE_SAMPLES SURFACE_EDITS BOUND_DRAW_BUFFER"
            + " VFX_CONTACT_SHADOWS VFX_LAMP_SHADOWS=2";
    private static final String SELF_LIT = "AFTERLIGHTS VFX_LAMP_SHADOWS VFX_SUN_SHADOWS NB_PROBES USE_AMBIENT_LIGHT";

    /** The engine's shaders take these only together with another define, as materials set them. */
    private static final List<String> NEVER_ALONE = List.of("NUM_MORPH_TARGETS", "NORMALMAP");
    /** Its shaders are the engine's, and glslang refuses them in the stock materials too. Drawing tests run them. */
    private static final String EXEMPT = "PostShadow";

    /** Combinations to compile as well as each define alone, by file name. */
    private static final Map<String, List<String>> COMBINATIONS = Map.ofEntries(
            Map.entry(
                    "Afterlight.j3md", List.of(EVERY_INPUT, EVERY_INPUT + " HALF_SIZE", "HALF_SIZE VFX_NO_HIGHLIGHTS")),
            Map.entry(
                    "Tone.j3md",
                    List.of(
                            "ADAPTED HALO TABLES CURVED DITHER HISTOGRAM SRGB SCENE_SAMPLES",
                            "CURVE=2 PIECES=3 TABLES=4")),
            Map.entry("Stroke.j3md", List.of("IN_CHAIN READS SCENE_SAMPLES", "SELECTED READS")),
            Map.entry(
                    "SunShadow.j3md",
                    List.of(
                            "VFX_SUN_SHADOWS LAMPS MATERIALS SPARES TINTED FEWER SURFACE_SAMPLES",
                            "VFX_SUN_SHADOWS=2 IN_CHAIN TINTED")),
            Map.entry("LampShadow.j3md", List.of("LAMPS VFX_LAMP_SHADOWS=2 VFX_SUN_SHADOWS SURFACE_SAMPLES")),
            Map.entry("SunMarch.j3md", List.of("VFX_SUN_SHADOWS=2")),
            Map.entry("Drip.j3md", List.of("LAMPS VFX_LAMP_SHADOWS=2 VFX_SUN_SHADOWS=2")),
            Map.entry(
                    "Relief.j3md",
                    List.of(
                            "PARALLAXMAP SELF_SHADOWS CONE_MAP WRITE_DEPTH AFTERLIGHTS VFX_LAMP_SHADOWS",
                            "DISTANCE_MAP SELF_SHADOWS",
                            "NORMALMAP NORMAL_TYPE NORMALMAP_PARALLAX HEIGHT_NORMALS SELF_SHADOWS HORIZON_MAP")),
            Map.entry(
                    "Interior.j3md",
                    List.of(
                            "ROOMS ROOM_MAPS PINNED NB_PROBES USE_AMBIENT_LIGHT",
                            "ROOMS WINDOW_MAP VARIES_BY_PLACE INSTANCING")),
            Map.entry("Skin.j3md", List.of(SELF_LIT + " SKIN_HIGHLIGHTS HIGHLIGHT_MAP SCATTER_MAP SCENE_SAMPLES")),
            Map.entry("Brushed.j3md", List.of(SELF_LIT + " COAT COAT_MAP SHEEN")),
            Map.entry("Eye.j3md", List.of("EYE IRIS_MAP SCLERA_MAP COAT")),
            Map.entry("Stylized.j3md", List.of(SELF_LIT + " NORMALMAP RIM NORMALIZED MATERIAL_COLORS USE_FOG FOG_EXP")),
            Map.entry("Widest.j3md", List.of("MOTION AROUND")),
            Map.entry("Coarse.j3md", List.of(EVERY_INPUT)),
            Map.entry("Relight.j3md", List.of("DECALS GLOW LAMPS NB_PROBES USE_AMBIENT_LIGHT SURFACE_SAMPLES SRGB")),
            Map.entry("Decal.j3md", List.of("BASE_COLOR_MAP NORMAL_MAP ROUGHNESS_MAP EMISSIVE_MAP SURFACE_SAMPLES")),
            Map.entry(
                    "Glass.j3md",
                    List.of(
                            "AFTERLIGHTS NORMALMAP NORMAL_TYPE NB_PROBES",
                            "NUM_BONES NUM_MORPH_TARGETS NUM_TARGETS_BUFFERS")),
            Map.entry("Particle.j3md", List.of("AFTERLIGHTS TEXTURED POINT_SPRITE NB_PROBES")),
            Map.entry("Coat.j3md", List.of("GLINTS MIRROR SURFACE_SAMPLES")),
            Map.entry("CarPaint.j3md", List.of("SKYLINE NB_PROBES USE_AMBIENT_LIGHT NUM_BONES INSTANCING")),
            Map.entry("Dim.j3md", List.of("BUMPS HORIZONS OCCLUDERS LAMPS SURFACE_SAMPLES SRGB")),
            Map.entry(
                    "Loss.j3md",
                    List.of("SPARES EDIT_GLOW SURFACE_SAMPLES", "SPARES IN_CHAIN VFX_FULL_SIZE BOUND_DRAW_BUFFER")),
            Map.entry(
                    "Shade.j3md",
                    List.of("MAP HORIZON MODELS SPARES LAMPS VFX_SUN_SHADOWS IN_CHAIN SCENE_SAMPLES SURFACE_SAMPLES")),
            Map.entry("Copy.j3md", List.of("SCENE_SAMPLES BOUND_DRAW_BUFFER")));

    /**
     * The materials share the engine's defines, and the code that reads them, with CarPaint, which takes each alone.
     */
    private static final List<String> STOCK_TOGETHER = List.of(
            "BASECOLORMAP NORMALMAP NORMAL_TYPE USE_PACKED_MR EMISSIVEMAP LIGHTMAP"
                    + " SEPARATE_TEXCOORD SPECULAR_AA NB_PROBES",
            "SPECGLOSSPIPELINE USE_FOG FOG_EXP DISCARD_ALPHA VERTEX_COLOR USE_AMBIENT_LIGHT INSTANCING",
            "NUM_BONES NUM_MORPH_TARGETS NUM_TARGETS_BUFFERS BOUND_DRAW_BUFFER");

    /** For each definition that has the fog's defines. */
    private static final List<String> IN_FOG = List.of("VFX_FOG VFX_FOG_VOLUMES VFX_HAZE FADES CLOUDS SRGB");

    @TestFactory
    Stream<DynamicTest> everyTechniqueCompiles() {
        Path classes = Path.of("target", "classes");
        List<DynamicTest> tests = new ArrayList<>();
        List<String> stockDefines = List.of(new Material(Gl.assets(true), Props.PBR)
                .getMaterialDef()
                .getTechniqueDefs("Default")
                .get(0)
                .getDefineNames());
        for (Path file : Folders.find(classes, ".*\\.j3md")) {
            String path = classes.relativize(file).toString().replace(File.separatorChar, '/');
            MaterialDef definition = new Material(Gl.assets(true), path).getMaterialDef();
            for (String name : definition.getTechniqueDefsNames()) {
                List<TechniqueDef> languages = definition.getTechniqueDefs(name);
                if (name.equals(EXEMPT)) {
                    continue;
                }
                ShaderCheck check = new ShaderCheck(languages.get(0));
                List<String> variants = new ArrayList<>(check.singles());
                variants.removeAll(NEVER_ALONE);
                if (path.contains("/material/") && variants.contains("BASECOLORMAP")) {
                    variants.removeAll(stockDefines);
                    variants.addAll(STOCK_TOGETHER);
                }
                variants.addAll(variants.contains("VFX_FOG_VOLUMES") ? IN_FOG : List.of());
                variants.addAll(COMBINATIONS.getOrDefault(file.getFileName().toString(), List.of()));
                for (String version : ShaderCheck.VERSIONS) {
                    check.announce(variants, version);
                    tests.add(dynamicTest(path + ", " + name + ", " + version, () -> {
                        assertThat(languages)
                                .map(TechniqueDef::getFragmentShaderLanguage)
                                .contains("GLSL" + version.substring(0, 3));
                        assertThat(check.failures(variants, version)).isEmpty();
                    }));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }
}
