package vesperfx.testapps.shell;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Setting;

/** What a test app builds on: a scene of its own, and the means to hand the shell its technique. */
public final class Show {
    private final Application application;
    private final @Nullable Spatial model;
    private final boolean scripted;
    private final List<Plot> plots = new ArrayList<>();
    private final Switchboard switchboard = new Switchboard();
    private final Node root = new Node("show");
    private final FilterPostProcessor filters;
    private final List<Setting<?>> settings = new ArrayList<>();
    private final List<Consumer<Boolean>> switches = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<Supplier<String>> reports = new ArrayList<>();
    private final List<Runnable> onPlaced = new ArrayList<>();
    private final List<AppState> states = new ArrayList<>();
    private final Map<Setting<?>, Runnable> onEdit = new HashMap<>();
    private final Vector3f eye = new Vector3f(0, 2, 10);
    private final Vector3f target = new Vector3f();
    private @Nullable Brush brush;
    private @Nullable Tour tour;
    private @Nullable String keyJob;
    private String brushJobs = "";
    private Runnable keyAction = () -> {};

    /** What the mouse does at a point of the scene. */
    public interface Brush {
        void apply(Vector3f point, boolean erase);
    }

    Show(Application application, @Nullable Spatial model, boolean scripted) {
        this.scripted = scripted;
        this.application = application;
        this.model = model;
        this.filters = new FilterPostProcessor(application.getAssetManager());
        if (model != null) {
            root.attachChild(model);
            root.updateLogicalState(0); // lets a model's controls put its lights in place
            root.updateGeometricState();
            BoundingBox bounds = Models.bounds(model);
            float radius = bounds.getExtent(null).length();
            view(
                    new Vector3f(0.45f, 0.4f, 0.8f).multLocal(2.2f * radius).addLocal(bounds.getCenter()),
                    bounds.getCenter());
        }
    }

    public AssetManager assets() {
        return application.getAssetManager();
    }

    public Node root() {
        return root;
    }

    /** The scene of {@code --model}, already attached and in view; or null, if the app is to build its own. */
    public @Nullable Spatial model() {
        return model;
    }

    public FilterPostProcessor filters() {
        return filters;
    }

    /** Sets the view that the app opens with, unless the command line gives one. */
    public void view(Vector3f from, Vector3f at) {
        eye.set(from);
        target.set(at);
    }

    /** The same, and takes the camera there now. */
    public void moveTo(Vector3f from, Vector3f at) {
        view(from, at);
        camera().setLocation(from);
        camera().lookAt(at, Vector3f.UNIT_Y);
    }

    /** Adds the filter that the app is about: its settings get sliders, and the on/off key switches it. */
    public void present(SceneFilter filter) {
        FilterOrder.insert(filters, filter);
        settings.addAll(SettingsAccess.of(filter).list());
        switches.add(filter::setEnabled);
    }

    /** Attaches the spatial that the app is about: its settings get sliders, and the on/off key hides it. */
    public void present(Spatial spatial) {
        root.attachChild(spatial);
        settings.addAll(SettingsAccess.of(spatial).list());
        switches.add(shown -> spatial.setCullHint(shown ? Spatial.CullHint.Inherit : Spatial.CullHint.Always));
    }

    /** The same, with the on/off key showing another in its place. */
    public void present(Spatial spatial, Spatial stock) {
        present(spatial);
        switches.add(shown -> stock.setCullHint(shown ? Spatial.CullHint.Always : Spatial.CullHint.Inherit));
    }

    /** Runs an action whenever the technique is turned on or off, and once at the start. */
    public void onSwitch(Consumer<Boolean> action) {
        switches.add(action);
    }

    /** Has a line shown on the panel. */
    public void report(Supplier<String> line) {
        reports.add(line);
    }

    /** Has a plot shown on the panel. */
    public void plot(Plot plot) {
        plots.add(plot);
    }

    List<Plot> plots() {
        return plots;
    }

    /** Whether it runs for a set number of frames, which must then come out the same on any machine. */
    public boolean isScripted() {
        return scripted;
    }

    /** Gives a technique a switch of its own, beside its cost. The on/off key switches them all. */
    public void present(Part part) {
        switchboard.add(part);
    }

    Switchboard switchboard() {
        return switchboard;
    }

    /** Has the camera go round places, each followed by what it looks at, unless the command line places it. */
    public void tour(List<Vector3f> stops) {
        tour = new Tour(stops);
        view(stops.get(0), stops.get(1));
    }

    @Nullable
    Tour tour() {
        return tour;
    }

    public AppStateManager states() {
        return application.getStateManager();
    }

    /** A copy of the camera that stays where it is now; before the first frame, where the app opens. */
    public Camera frozenCamera() {
        Camera frozen = camera().clone();
        whenPlaced(() -> frozen.copyFrom(camera()));
        return frozen;
    }

    /** Runs an action once the camera stands where the app opens. */
    public void whenPlaced(Runnable action) {
        onPlaced.add(action);
    }

    void cameraPlaced() {
        onPlaced.forEach(Runnable::run);
    }

    /** Has stock jME take so many lights in a draw, until the app closes. */
    public void setBatchSize(int lights) {
        application.getRenderManager().setSinglePassLightBatchSize(lights);
    }

    /** Attaches a state that stays on, until the app closes. */
    public void attach(AppState state) {
        application.getStateManager().attach(state);
        states.add(state);
    }

    List<Supplier<String>> reports() {
        return reports;
    }

    /** Attaches the state that the app is about, until the app closes. The on/off key switches it. */
    public void present(AppState state) {
        attach(state);
        switches.add(state::setEnabled);
    }

    /** Gives settings sliders, and runs an action after the user has changed one. */
    public void offer(List<Setting<?>> more, Runnable edited) {
        settings.addAll(more);
        more.forEach(setting -> onEdit.put(setting, edited));
    }

    /** Adds a row of buttons, and chooses the first option now. */
    public void choose(String name, List<String> options, String first, Consumer<String> action) {
        Choice choice = new Choice(name, options, action);
        choices.add(choice);
        choice.choose(first);
    }

    public Camera camera() {
        return application.getCamera();
    }

    /** Gives the right mouse button a job, and the middle one its opposite. The panel shows what they are. */
    public void setBrush(String jobs, Brush brush) {
        brushJobs = jobs;
        this.brush = brush;
    }

    /** Gives the key C a job. */
    public void setKey(String job, Runnable action) {
        keyJob = job;
        keyAction = action;
    }

    @Nullable
    String keyJob() {
        return keyJob;
    }

    void pressKey() {
        keyAction.run();
    }

    String brushJobs() {
        return brushJobs;
    }

    boolean hasBrush() {
        return brush != null;
    }

    /** Applies the brush to what is under the mouse. */
    void paint(boolean erase) {
        Vector2f cursor = application.getInputManager().getCursorPosition();
        Vector3f from = camera().getLocation();
        Ray ray = new Ray(
                from,
                camera().getWorldCoordinates(cursor, 0.9f).subtractLocal(from).normalizeLocal());
        CollisionResults hits = new CollisionResults();
        root.getChildren().stream()
                .filter(child -> child.getQueueBucket() != Bucket.Sky)
                .forEach(child -> child.collideWith(ray, hits));
        if (brush != null && hits.size() > 0) {
            brush.apply(hits.getClosestCollision().getContactPoint(), erase);
        }
    }

    List<Setting<?>> settings() {
        return settings;
    }

    List<Choice> choices() {
        return choices;
    }

    void edited(Setting<?> setting) {
        onEdit.getOrDefault(setting, () -> {}).run();
    }

    void close() {
        for (AppState state : states) {
            state.setEnabled(false); // at once, while its processor is still there
            application.getStateManager().detach(state);
        }
        application.getViewPort().removeProcessor(filters);
        setBatchSize(1);
    }

    Vector3f eye() {
        return eye;
    }

    Vector3f target() {
        return target;
    }

    public boolean isOn() {
        return switchboard.isPowered();
    }

    void setOn(boolean newState) {
        switchboard.setPowered(newState);
        switches.forEach(each -> each.accept(newState));
    }

    /** Applies one NAME=VALUE. */
    void assign(String assignment) {
        String[] parts = Assignments.split(assignment);
        String name = parts[0];
        List<Choice> named = new ArrayList<>(choices);
        for (Part part : switchboard.parts()) {
            named.add(
                    new Choice(part.name(), List.of("on", "off"), state -> switchboard.set(part, state.equals("on"))));
        }
        for (Choice choice : named) {
            if (choice.name.equalsIgnoreCase(name)) {
                choice.choose(parts[1]);
                return;
            }
        }
        Setting<?> setting = Assignments.find(settings, name, named.stream().map(choice -> choice.name));
        try {
            setting.parse(parts[1]);
            edited(setting);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
