package vesperfx.testapps.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import org.junit.jupiter.api.Test;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Tour;

class ModelTownTest {
    private final AssetManager assets = new DesktopAssetManager(true);
    private final Node model = new Node();

    @Test
    void theTourOfAStreetKeepsToItAndRoundsItsCornerAndLitterKeepsOffLedges() {
        // An L of street, 8 wide, around one block and inside two walls. A roof has more level area than the street.
        box(0, -0.5f, 0, 30, 0.5f, 30);
        Geometry block = box(4, 6, 4, 26, 6, 26);
        Geometry west = box(-31, 6, 0, 1, 6, 30);
        Geometry north = box(0, 6, -31, 30, 6, 1);
        box(-22.5f, 3, 10, 0.5f, 0.1f, 2);
        Geometry pane = box(-22.1f, 2, 0, 0.01f, 1, 1);
        pane.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        model.addLight(new PointLight(new Vector3f(-26, 4, -26), 10));
        Town town = ModelTown.of(model, assets);

        Tour tour = new Tour(town.tour());
        Camera camera = new Camera(4, 3);
        tour.resume(camera);
        Vector3f most = Vector3f.NEGATIVE_INFINITY.clone();
        for (int step = 0; step < 2000; step++) {
            Vector3f facing = camera.getDirection();
            tour.advance(camera, 0.2f);
            Vector3f eye = camera.getLocation();
            most.maxLocal(eye);
            assertThat(eye.y).isBetween(1.6f, 1.8f);
            assertThat(camera.getDirection().angleBetween(facing)).isLessThan(0.2f);
            for (Geometry wall : new Geometry[] {block, west, north}) {
                assertThat(wall.getWorldBound().distanceToEdge(eye)).isGreaterThan(1);
            }
        }
        assertThat(Math.min(most.x, most.z)).as("both arms").isGreaterThan(-20);
        assertThat(town.gutters().at(-26, 0, 10)).isPositive();
        assertThat(town.gutters().at(-22.5f, 3.1f, 10)).isZero();
        assertThat(town.panes()).containsExactly(pane);
        assertThat(town.marks()).isNotEmpty();
    }

    @Test
    void aToyIsEnlargedAndCircled() {
        box(0, 0, 0, 0.02f, 0.01f, 0.02f);
        Town town = ModelTown.of(model, assets);
        assertThat(Models.bounds(town.statue()).getExtent(null).length()).isBetween(1.9f, 2.1f);
        assertThat(town.tour().get(0).length()).isBetween(3f, 6f);
    }

    private Geometry box(float x, float y, float z, float halfX, float halfY, float halfZ) {
        Geometry box = new Geometry(
                "box", new Box(halfX, halfY, halfZ), new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md"));
        model.attachChild(box.move(x, y, z));
        model.updateGeometricState();
        return box;
    }
}
