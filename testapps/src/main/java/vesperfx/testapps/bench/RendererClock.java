package vesperfx.testapps.bench;

import com.jme3.renderer.Renderer;
import java.lang.reflect.Proxy;
import org.lwjgl.opengl.GL11;

/** Adds up the time spent inside a renderer. In a software renderer, that is the work that a GPU would do. */
final class RendererClock {
    private long nanoseconds;

    Renderer around(Renderer renderer) {
        return (Renderer) Proxy.newProxyInstance(
                Renderer.class.getClassLoader(), new Class<?>[] {Renderer.class}, (proxy, method, arguments) -> {
                    long start = System.nanoTime();
                    Object result = method.invoke(renderer, arguments);
                    if (method.getName().equals("postFrame")) {
                        GL11.glFinish();
                    }
                    nanoseconds += System.nanoTime() - start;
                    return result;
                });
    }

    /** The milliseconds since the last call. */
    double take() {
        double milliseconds = nanoseconds / 1e6;
        nanoseconds = 0;
        return milliseconds;
    }
}
