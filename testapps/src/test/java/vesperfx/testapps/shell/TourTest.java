package vesperfx.testapps.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import org.junit.jupiter.api.Test;
import vesperfx.testapps.scenes.Downtown;

/** The camera's tour, and the user taking over. */
class TourTest {
    private final Camera camera = new Camera(16, 9);
    private final Tour tour = new Tour(Downtown.TOUR);

    @Test
    void itGoesRoundWithNoJumpAndStaysAboveTheGround() {
        tour.resume(camera);
        float way = 0;
        for (int frame = 0; frame < 100 * 60; frame++) {
            Vector3f before = camera.getLocation().clone();
            tour.advance(camera, 1 / 60f);
            assertThat(camera.getLocation().distance(before)).isLessThan(0.3f);
            assertThat(camera.getLocation().y).isGreaterThan(1.5f);
            way += camera.getLocation().distance(before);
        }
        assertThat(way).isGreaterThan(200);
    }

    @Test
    void aTurnOfTheCameraStopsItUntilItIsResumed() {
        tour.resume(camera);
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        Vector3f left = camera.getLocation().clone();
        tour.advance(camera, 1);
        assertThat(camera.getLocation()).isEqualTo(left);
        tour.resume(camera);
        tour.advance(camera, 1);
        assertThat(camera.getLocation()).isNotEqualTo(left);
    }
}
