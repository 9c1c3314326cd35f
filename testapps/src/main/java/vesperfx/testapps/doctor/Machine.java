package vesperfx.testapps.doctor;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.system.JmeVersion;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;
import vesperfx.core.Environment;

/** Prints the GPU, the driver, and the ways that the library will take on them. */
final class Machine {
    private Machine() {}

    static void printSoftware() {
        line(
                "VesperFX",
                Objects.requireNonNullElse(
                        Environment.class.getPackage().getImplementationVersion(), "not from a jar"));
        line("Engine", JmeVersion.FULL_NAME);
        line("Java", properties("java.version", "java.vendor"));
        line("System", properties("os.name", "os.version", "os.arch"));
    }

    static void printGraphics(Renderer renderer) {
        String gpu = String.valueOf(GL11.glGetString(GL11.GL_RENDERER));
        line("GPU", gpu + ", by " + GL11.glGetString(GL11.GL_VENDOR));
        line(
                "Driver",
                GL11.glGetString(GL11.GL_VERSION) + ", GLSL " + GL11.glGetString(GL20.GL_SHADING_LANGUAGE_VERSION));
        line("Caps", renderer.getCaps().stream().map(Caps::name).sorted().collect(Collectors.joining(" ")));
        line("Limits", renderer.getLimits().toString().replaceAll("[{},]", ""));
        System.out.println();

        Set<Caps> caps = renderer.getCaps();
        int samples = Math.min(
                renderer.getLimits().getOrDefault(Limits.ColorTextureSamples, 1),
                renderer.getLimits().getOrDefault(Limits.DepthTextureSamples, 1));
        line(
                "MSAA",
                caps.contains(Caps.TextureMultisample) && samples > 1
                        ? "effects shade each surface of an edge, with up to " + samples + " samples"
                        : "effects shade one surface a pixel, so their edges are not smoothed");
        line(
                "Governor",
                caps.contains(Caps.OpenGL33)
                        ? "goes by the GPU's timer under vsync"
                        : "has no timer on the GPU, so under vsync it finds room by trying");
        if (gpu.toLowerCase(Locale.ROOT).matches(".*(llvmpipe|softpipe|swiftshader|software|basic render).*")) {
            line("Speed", "this is a software renderer, so everything will be slow");
        }
        System.out.println();
    }

    static void line(String name, String text) {
        System.out.printf("%-14s%s%n", name, text);
    }

    private static String properties(String... keys) {
        return Stream.of(keys).map(System::getProperty).collect(Collectors.joining(", "));
    }
}
