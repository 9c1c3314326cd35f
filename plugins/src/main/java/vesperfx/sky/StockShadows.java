package vesperfx.sky;

import com.jme3.light.DirectionalLight;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.ViewPort;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Fades the stock shadows of a sun as that fades. They darken a surface by one share whatever lights it, and would stay
 * hard under cloud, and jump when the moon takes over.
 */
final class StockShadows {
    /** The engine boxes an intensity, so it is changed only in such steps. */
    private static final float STEPS = 128;

    /** A {@link DirectionalLightShadowFilter} or a {@link DirectionalLightShadowRenderer}. */
    private @Nullable Object shadows;

    private float games;
    private float written;

    /** Gives the viewport's shadows of that light a share of the intensity that the game last set. */
    void fade(ViewPort viewPort, @Nullable DirectionalLight sun, float share) {
        Object found = sun == null ? null : find(viewPort, sun);
        if (found != shadows) {
            restore();
            shadows = found;
            written = Float.NaN;
        }
        if (found != null) {
            float present = intensity(found);
            games = present == written ? games : present;
            write(found, games * (float) Math.round(STEPS * share) / STEPS);
        }
    }

    void restore() {
        if (shadows != null && intensity(shadows) == written) {
            write(shadows, games);
        }
        shadows = null;
    }

    private void write(Object found, float intensity) {
        written = intensity;
        if (intensity(found) == intensity) {
            return;
        } else if (found instanceof DirectionalLightShadowFilter) {
            ((DirectionalLightShadowFilter) found).setShadowIntensity(intensity);
        } else {
            ((DirectionalLightShadowRenderer) found).setShadowIntensity(intensity);
        }
    }

    private static float intensity(Object found) {
        return found instanceof DirectionalLightShadowFilter
                ? ((DirectionalLightShadowFilter) found).getShadowIntensity()
                : ((DirectionalLightShadowRenderer) found).getShadowIntensity();
    }

    private static @Nullable Object find(ViewPort viewPort, DirectionalLight sun) {
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            if (processor instanceof DirectionalLightShadowRenderer
                    && ((DirectionalLightShadowRenderer) processor).getLight() == sun) {
                return processor;
            } else if (processor instanceof FilterPostProcessor) {
                DirectionalLightShadowFilter filter =
                        ((FilterPostProcessor) processor).getFilter(DirectionalLightShadowFilter.class);
                if (filter != null && filter.getLight() == sun) {
                    return filter;
                }
            }
        }
        return null;
    }
}
