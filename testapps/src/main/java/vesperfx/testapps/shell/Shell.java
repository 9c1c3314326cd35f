package vesperfx.testapps.shell;

import com.jme3.app.FlyCamAppState;
import com.jme3.bounding.BoundingBox;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Container;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The window around the test apps: the gallery, the camera, the keys and the clock. */
public final class Shell extends Window {
    private static final float FIELD_OF_VIEW_DEGREES = 60;
    private static final String TOGGLE = "Toggle";
    private static final String PANEL = "Panel";
    private static final String GALLERY = "Gallery";
    private static final String TOUR = "Tour";
    private static final String OWN = "The app's own";
    private static final String PAINT = "Paint";
    private static final String ERASE = "Erase";

    private final List<TestApp.Entry> catalog;
    private final TestApp.@Nullable Entry first;
    private final @Nullable Spatial model;
    private final Options options;
    private @Nullable Show show;
    private @Nullable ControlPanel panel;
    private int frame;

    /** Makes a shell that opens on {@code first}, or on the gallery if that is null. */
    public Shell(List<TestApp.Entry> catalog, TestApp.@Nullable Entry first, @Nullable Spatial model, Options options) {
        super(new FlyCamAppState());
        this.catalog = catalog;
        this.first = first;
        this.model = model;
        this.options = options;
        if (options.scripted()) {
            stepEvenly();
        }
    }

    @Override
    public void simpleInitApp() {
        Widgets.initialize(this);
        flyCam.setDragToRotate(true);
        flyCam.setEnabled(!options.scripted());
        inputManager.addMapping(TOGGLE, new KeyTrigger(KeyInput.KEY_SPACE));
        inputManager.addMapping(PANEL, new KeyTrigger(KeyInput.KEY_H));
        inputManager.addMapping(GALLERY, new KeyTrigger(KeyInput.KEY_G));
        inputManager.addMapping(TOUR, new KeyTrigger(KeyInput.KEY_T));
        inputManager.addMapping(OWN, new KeyTrigger(KeyInput.KEY_C));
        inputManager.addListener((ActionListener) this::onKey, TOGGLE, PANEL, GALLERY, TOUR, OWN);
        inputManager.addMapping(PAINT, new MouseButtonTrigger(MouseInput.BUTTON_RIGHT));
        inputManager.addMapping(ERASE, new MouseButtonTrigger(MouseInput.BUTTON_MIDDLE));
        inputManager.addListener((AnalogListener) this::onHeld, PAINT, ERASE);
        if (first == null) {
            openGallery();
        } else {
            open(first);
        }
    }

    @Override
    public void simpleUpdate(float tpf) {
        if (show != null && show.tour() != null) {
            show.tour().advance(cam, Math.min(tpf, 1));
        }
        if (panel != null) {
            panel.update(tpf);
        }
        for (Spatial widget : guiNode.getChildren()) {
            float top = guiViewPort.getCamera().getHeight() - 12f;
            widget.setLocalTranslation(12, top, 0);
            widget.setLocalScale(FastMath.clamp((top - 12) / ((Container) widget).getPreferredSize().y, 0.5f, 1));
        }
    }

    @Override
    public void update() {
        super.update();
        if (++frame == options.frames()) {
            if (options.shot() != null) {
                Camera window = guiViewPort.getCamera();
                Screenshot.save(renderer, window.getWidth(), window.getHeight(), options.shot());
            }
            stop();
        }
    }

    private void onKey(String action, boolean pressed, float tpf) {
        if (!pressed || show == null) {
            return;
        }
        switch (action) {
            case TOGGLE -> show.setOn(!show.isOn());
            case PANEL -> guiViewPort.setEnabled(!guiViewPort.isEnabled());
            case TOUR -> resumeTour();
            case OWN -> show.pressKey();
            default -> openGallery();
        }
    }

    private void resumeTour() {
        if (show != null && show.tour() != null) {
            show.tour().resume(cam);
        }
    }

    private void onHeld(String action, float amount, float tpf) {
        if (show != null && show.hasBrush() && show.isOn()) {
            show.paint(action.equals(ERASE));
        }
    }

    private void openGallery() {
        close();
        guiNode.attachChild(Widgets.gallery(catalog, entry -> enqueue(() -> open(entry))));
    }

    private void open(TestApp.Entry entry) {
        close();
        Show opened = new Show(this, model == null ? null : model.clone(), options.scripted());
        entry.app().start(opened);
        if (entry == first) {
            options.assignments().forEach(opened::assign);
        }
        rootNode.attachChild(opened.root());
        viewPort.addProcessor(opened.filters());
        opened.setOn(!options.off());
        placeCamera(opened);
        show = opened;
        if (options.camera() == null && options.lookAt() == null) {
            resumeTour();
        }
        opened.cameraPlaced();
        if (!options.scripted()) {
            panel = new ControlPanel(entry.name(), opened, renderManager);
            guiNode.attachChild(panel.widget());
        }
    }

    private void close() {
        if (show != null) {
            show.close();
        }
        rootNode.detachAllChildren();
        guiNode.detachAllChildren();
        guiViewPort.setEnabled(true);
        show = null;
        panel = null;
    }

    private void placeCamera(Show opened) {
        Vector3f eye = Objects.requireNonNullElse(options.camera(), opened.eye());
        Vector3f target = Objects.requireNonNullElse(options.lookAt(), opened.target());
        if (eye.equals(target)) {
            throw new UsageException("the camera stands on the point that it looks at, " + target);
        }
        rootNode.updateGeometricState();
        BoundingBox bounds = Models.bounds(opened.root());
        float radius = bounds.getExtent(null).length();
        float far = 2 * (eye.distance(bounds.getCenter()) + radius);
        float near = Math.min(far / 4000, opened.tour() == null ? 1 : 0.2f);
        cam.setFrustumPerspective(FIELD_OF_VIEW_DEGREES, cam.getWidth() / (float) cam.getHeight(), near, far);
        cam.setLocation(eye);
        boolean vertical = eye.x == target.x && eye.z == target.z;
        cam.lookAt(target, vertical ? Vector3f.UNIT_Z.negate() : Vector3f.UNIT_Y);
        flyCam.setMoveSpeed(Math.min(radius / 3, 40));
    }
}
