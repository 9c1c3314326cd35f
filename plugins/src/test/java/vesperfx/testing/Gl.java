package vesperfx.testing;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_SRGB_CAPABLE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import com.jme3.renderer.opengl.GLRenderer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;

/** The one real OpenGL context that the tests share. Without OpenGL they fail. */
public final class Gl {
    public static final int WINDOW_SIZE = 512;

    private static final AssetManager[] ASSETS = new AssetManager[2];
    private static long window;
    private static GLRenderer renderer;

    private Gl() {}

    public static Renderer renderer() {
        if (renderer == null) {
            Logger.getLogger("").setLevel(Level.SEVERE);
            openWindow();
            renderer = new GLRenderer(new LwjglGL(), new LwjglGLExt(), new LwjglGLFboGL3());
            renderer.initialize();
        }
        return renderer;
    }

    /** Gamma correction is baked into shaders and textures, so each mode has its own assets. */
    public static AssetManager assets(boolean gamma) {
        int index = gamma ? 1 : 0;
        if (ASSETS[index] == null) {
            ASSETS[index] = new DesktopAssetManager(true);
            ASSETS[index].registerLoader(MendedStockShaders.class, "frag");
        }
        return ASSETS[index];
    }

    /** Destroys the context with everything in it and makes a new one, as a change of display mode does. */
    public static void restart() {
        renderer().cleanup();
        renderer.clearClipRect();
        renderer.setViewPort(0, 0, 1, 1);
        GLFW.glfwDestroyWindow(window);
        openWindow();
        renderer.initialize();
    }

    private static void openWindow() {
        if (!GLFW.glfwInit()) {
            throw new IllegalStateException("No display for OpenGL. Run the tests with scripts/test.");
        }
        GLFW.glfwWindowHint(GLFW_VISIBLE, 0);
        GLFW.glfwWindowHint(GLFW_SRGB_CAPABLE, 1);
        GLFW.glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
        GLFW.glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        window = GLFW.glfwCreateWindow(WINDOW_SIZE, WINDOW_SIZE, "VesperFX tests", 0, 0);
        if (window == 0) {
            throw new IllegalStateException("No OpenGL 3.2 context. Run the tests with scripts/test.");
        }
        GLFW.glfwMakeContextCurrent(window);
        GL.createCapabilities();
    }
}
