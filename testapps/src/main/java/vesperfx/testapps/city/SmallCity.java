package vesperfx.testapps.city;

import static java.util.Objects.requireNonNull;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.testapps.scenes.Downtown;
import vesperfx.testapps.shell.Tour;
import vesperfx.testapps.shell.Window;

/** A window on four blocks of the night city, for runs of many frames. */
abstract class SmallCity extends Window {
    private final float tourSpeed;
    private Tour tour = new Tour(Downtown.TOUR);
    private @Nullable NightCity city;
    private int frames;

    /** At a speed of 0 the camera stays at the start of its tour. */
    SmallCity(float tourSpeed) {
        this.tourSpeed = tourSpeed;
        stepEvenly();
    }

    /** Runs after each frame, with the number drawn. */
    abstract void drawn(int count);

    final NightCity city() {
        return requireNonNull(city);
    }

    final void switchOff(String name) {
        city().parts().stream()
                .filter(part -> part.name().equals(name))
                .forEach(part -> part.turn().accept(false));
    }

    final void restartTour() {
        tour = new Tour(Downtown.TOUR);
        tour.resume(cam);
    }

    @Override
    public void simpleInitApp() {
        FilterPostProcessor filters = new FilterPostProcessor(assetManager) {
            @Override
            public void reshape(ViewPort view, int width, int height) {
                super.reshape(view, width, height);
                Gpu.avoidRenderBuffer(view.getOutputFrameBuffer()); // that leak is the engine's, and would hide ours
            }
        };
        viewPort.addProcessor(filters);
        city = new NightCity(Downtown.small(assetManager), assetManager, stateManager, filters, rootNode);
        cam.setFrustumPerspective(60, cam.getWidth() / (float) cam.getHeight(), 0.2f, 500);
        restartTour();
    }

    @Override
    public final void update() {
        tour.advance(cam, tourSpeed / 60);
        super.update();
        drawn(++frames);
    }
}
