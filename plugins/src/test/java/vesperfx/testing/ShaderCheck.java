package vesperfx.testing;

import com.jme3.material.TechniqueDef;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL40;

/** Compiles a technique's variants, put together as the engine does it, on Mesa and in glslangValidator. */
public final class ShaderCheck {
    public static final List<String> VERSIONS = List.of("150 core", "300 es");

    private static final Map<Shader.ShaderType, Stage> STAGES = Map.of(
            Shader.ShaderType.Vertex,
            new Stage("vert", GL20.GL_VERTEX_SHADER),
            Shader.ShaderType.TessellationControl,
            new Stage("tesc", GL40.GL_TESS_CONTROL_SHADER),
            Shader.ShaderType.TessellationEvaluation,
            new Stage("tese", GL40.GL_TESS_EVALUATION_SHADER),
            Shader.ShaderType.Fragment,
            new Stage("frag", GL20.GL_FRAGMENT_SHADER));

    private record Stage(String extension, int glType) {}

    /** What the engine always sets for a technique with lights. */
    private static final String ALWAYS = "#define NB_LIGHTS 3\n";

    private static final Map<List<Glslang.Source>, Optional<String>> ON_MESA = new HashMap<>();

    private final Map<Shader.ShaderType, String> sources = new EnumMap<>(Shader.ShaderType.class);
    private final Map<List<Object>, String> variantSources = new HashMap<>();
    private final TechniqueDef technique;

    public ShaderCheck(TechniqueDef technique) {
        this(technique, UnaryOperator.identity());
    }

    /** For a shader that is derived from the technique's at run time. */
    public ShaderCheck(TechniqueDef technique, UnaryOperator<Shader> derivation) {
        this.technique = technique;
        derivation
                .apply(technique.getShader(Gl.assets(true), Gl.renderer().getCaps(), technique.createDefineList()))
                .getSources()
                .forEach(stage -> sources.put(stage.getType(), joinStructLines(stage.getSource())));
    }

    /**
     * No defines, gamma correction, and each of the technique's defines alone. A variant is names, or NAME=2, with
     * spaces.
     */
    public List<String> singles() {
        return Stream.concat(Stream.of("", "SRGB"), Arrays.stream(technique.getDefineNames()))
                .filter(define -> !define.equals("NB_LIGHTS"))
                .distinct()
                .toList();
    }

    /** Tells of a call of {@link #failures} to come, so that many share one run of glslangValidator. */
    public void announce(List<String> variants, String version) {
        variants.forEach(variant -> stages(variant, version).forEach(Glslang::announce));
    }

    /** The variants that either compiler refuses, each with the first complaint. */
    public Map<String, String> failures(List<String> variants, String version)
            throws IOException, InterruptedException {
        announce(variants, version);
        Map<String, String> failures = new TreeMap<>();
        for (String variant : variants) {
            List<Glslang.Source> stages = stages(variant, version);
            ON_MESA.computeIfAbsent(stages, unused -> Optional.ofNullable(complaintOfMesa(variant, version)))
                    .ifPresent(complaint -> failures.put(variant, "Mesa: " + complaint));
            for (Glslang.Source stage : stages) {
                Glslang.firstComplaint(stage)
                        .ifPresent(complaint -> failures.putIfAbsent(variant, "glslang: " + complaint));
            }
        }
        return failures;
    }

    private List<Glslang.Source> stages(String variant, String version) {
        return sources.keySet().stream()
                .map(stage -> new Glslang.Source(STAGES.get(stage).extension(), source(stage, variant, version)))
                .toList();
    }

    /** The engine expands #struct with line continuations, which GLSL 150 lacks and every driver takes. */
    private static String joinStructLines(String source) {
        return Pattern.compile("#define STRUCT_(.*\\\\\n)+")
                .matcher(source)
                .replaceAll(match -> match.group().replace("\\\n", " "));
    }

    private String complaintOfMesa(String variant, String version) {
        Gl.renderer();
        int program = GL20.glCreateProgram();
        String complaints = "";
        boolean accepted = true;
        for (Shader.ShaderType stage : sources.keySet()) {
            int shader = GL20.glCreateShader(STAGES.get(stage).glType());
            GL20.glShaderSource(shader, source(stage, variant, version));
            GL20.glCompileShader(shader);
            accepted &= GL20.glGetShaderi(shader, GL20.GL_COMPILE_STATUS) != 0;
            complaints += GL20.glGetShaderInfoLog(shader);
            GL20.glAttachShader(program, shader);
            GL20.glDeleteShader(shader);
        }
        // Whether the stages fit together is seen on the desktop's version, and for ES with no defines.
        if (variant.isEmpty() || !version.endsWith("es")) {
            GL20.glLinkProgram(program);
            accepted &= GL20.glGetProgrami(program, GL20.GL_LINK_STATUS) != 0;
        }
        complaints += GL20.glGetProgramInfoLog(program);
        GL20.glDeleteProgram(program);
        return accepted
                ? null
                : complaints
                        .lines()
                        .filter(line -> line.contains("error"))
                        .findFirst()
                        .orElse(complaints);
    }

    /** It leaves out the defines that the stage does not name, so that variants which are alike are compiled once. */
    private String source(Shader.ShaderType stage, String variant, String version) {
        String defines = Stream.of(variant.split(" "))
                .filter(define -> !define.isEmpty() && mentions(sources.get(stage), define.split("=")[0]))
                .collect(Collectors.joining(" "));
        return variantSources.computeIfAbsent(
                List.of(stage, defines, version), unused -> assemble(stage, defines, version));
    }

    /** A name can also be pasted together from a stem and a number. */
    private static boolean mentions(String source, String name) {
        return source.contains(name.replaceFirst("_?\\d+$", ""));
    }

    private String assemble(Shader.ShaderType stage, String variant, String version) {
        StringBuilder source = new StringBuilder("#version " + version + "\n");
        source.append("#define ").append(stage.name().toUpperCase(Locale.ROOT)).append("_SHADER 1\n");
        source.append(ALWAYS).append(technique.getShaderPrologue());
        List<String> names = Arrays.asList(technique.getDefineNames());
        for (String define : variant.isEmpty() ? new String[0] : variant.split(" ")) {
            VarType type = names.contains(define) ? technique.getDefineTypes()[names.indexOf(define)] : VarType.Boolean;
            String value = define.contains("=") ? "" : type == VarType.Float ? " 1.0" : " 1";
            source.append("#define " + define.replace('=', ' ') + value + "\n");
        }
        return source.append(sources.get(stage)).toString();
    }
}
