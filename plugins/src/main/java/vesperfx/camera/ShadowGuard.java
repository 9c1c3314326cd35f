package vesperfx.camera;

import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.View;

/**
 * Keeps a stock shadow renderer from drawing the shadows that a fading geometry receives, which would hang in the air.
 * That happens outside any filter's turn, so this stands in for the game's render filter while something fades.
 */
final class ShadowGuard {
    private final RenderManager renderManager;
    private final List<Fading> fadings = new ArrayList<>();
    private @Nullable Predicate<Geometry> games;
    private @Nullable Predicate<Geometry> standIn;

    private ShadowGuard(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    static ShadowGuard of(View view) {
        return SharedState.of(view.renderManager()).get(ShadowGuard.class, ShadowGuard::new);
    }

    void follow(Fading fading, boolean needed) {
        fadings.remove(fading);
        if (needed) {
            fadings.add(fading);
        }
        boolean standsIn = standIn != null && renderManager.getRenderFilter() == standIn;
        if (standsIn && fadings.isEmpty()) {
            renderManager.setRenderFilter(games);
        } else if (!standsIn && needed) {
            // A new one each time, since the game may have built its own on the last.
            Predicate<Geometry> own = this::allows;
            games = renderManager.getRenderFilter();
            standIn = games == null ? own : own.and(games);
            renderManager.setRenderFilter(standIn);
        }
    }

    private boolean allows(Geometry geometry) {
        for (int i = 0; i < fadings.size(); i++) {
            if ("PostShadow".equals(renderManager.getForcedTechnique())
                    && fadings.get(i).hidesNow(geometry)) {
                return false;
            }
        }
        return true;
    }
}
