package vesperfx.testapps.city;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.texture.FrameBuffer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vesperfx.testapps.scenes.Downtown;

/** What a frame with everything on draws. */
class DrawCountTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 54;

    @Test
    void everyMeshOfTheSceneIsDrawnAtMostOnceMoreAndMapsOnlyWhenDue() {
        DrawCount game = new DrawCount();
        game.runToEnd(WIDTH, HEIGHT);

        assertThat(game.bare).as("meshes in view").hasSizeGreaterThan(12);
        game.bare.forEach((mesh, times) -> assertThat(game.inView.get(mesh)).isBetween(times, 2 * times));
        assertThat(game.bare.keySet().stream().filter(mesh -> game.inView.get(mesh) == 2 * game.bare.get(mesh)))
                .hasSize(game.bare.size());
        assertThat(game.bare.keySet()).as("a car, which throws spray").anyMatch(mesh -> !game.still.contains(mesh));
        assertThat(game.panes).isNotEmpty().isSubsetOf(game.bare.keySet());
        assertThat(game.inMaps.keySet().stream().filter(game.still::contains)).isEmpty();
        assertThat(game.inMaps).as("the cars").isNotEmpty();
    }

    /** Counts at the renderer, which no pass can get round. */
    private static final class DrawCount extends SmallCity {
        final Map<Mesh, Integer> inView = new IdentityHashMap<>();
        final Map<Mesh, Integer> inMaps = new IdentityHashMap<>();
        final Map<Mesh, Integer> bare = new IdentityHashMap<>();
        final List<Mesh> panes = new ArrayList<>();
        final List<Mesh> still = new ArrayList<>();
        private Map<Mesh, Integer> counts = new IdentityHashMap<>();

        DrawCount() {
            super(0);
        }

        @Override
        public void simpleInitApp() {
            renderManager = new RenderManager((Renderer) Proxy.newProxyInstance(
                    Renderer.class.getClassLoader(), new Class<?>[] {Renderer.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("renderMesh")) {
                            FrameBuffer bound = renderer.getCurrentFrameBuffer();
                            boolean isMap = bound != null && bound.getWidth() > WIDTH;
                            (isMap ? inMaps : counts).merge((Mesh) arguments[0], 1, Integer::sum);
                        }
                        return method.invoke(renderer, arguments);
                    }));
            renderManager.setTimer(timer);
            viewPort = renderManager.createMainView("counted", cam);
            viewPort.setClearFlags(true, true, true);
            viewPort.attachScene(rootNode);
            super.simpleInitApp();
            cam.setLocation(Downtown.TOUR.get(2).add(0, 0, 4));
            rootNode.depthFirstTraversal(spatial -> {
                if (spatial instanceof Geometry geometry
                        && !geometry.getParent().getName().equals("car")) {
                    still.add(geometry.getMesh());
                    if (geometry.getQueueBucket() == Bucket.Transparent) {
                        panes.add(geometry.getMesh());
                    }
                }
            });
            city().governor().setTargetFrameTime(10_000);
            // The moon moves, so its maps are always due.
            switchOff("Shadows");
        }

        @Override
        void drawn(int count) {
            if (count == 9) {
                inMaps.clear();
                counts = inView;
            } else if (count == 10) {
                city().states().forEach(state -> state.setEnabled(false));
                viewPort.clearProcessors();
                counts = bare;
            } else if (count == 11) {
                stop();
            }
        }
    }
}
