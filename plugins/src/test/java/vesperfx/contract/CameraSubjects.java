package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static vesperfx.testing.Props.with;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.shape.Box;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.camera.ColorTable;
import vesperfx.camera.FocusFilter;
import vesperfx.camera.HighlightFilter;
import vesperfx.camera.MotionBlurFilter;
import vesperfx.camera.NearFadeControl;
import vesperfx.camera.NearFadeFilter;
import vesperfx.camera.Optics;
import vesperfx.camera.OutlineFilter;
import vesperfx.camera.PaintFilter;
import vesperfx.camera.Painting;
import vesperfx.camera.ToneCurve;
import vesperfx.camera.ToneFilter;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SharedState;
import vesperfx.fog.Sprites;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The part of {@link Subjects} for the camera. */
final class CameraSubjects {
    private static final float FOCUS = 7;
    private static final float APERTURE = 0.4f;
    private static final float TRAVEL = 2;
    private static final float FRAME = 1 / 64f;
    private static final String MARKED = "marked";

    static final List<FilterSubject> FILTERS = List.of(
            subject(
                    ToneFilter.class,
                    CameraSubjects::tone,
                    FilterPictures.within(0.03, CameraSubjects::toned),
                    rig -> {}),
            subject(
                    FocusFilter.class,
                    () -> with(new FocusFilter(FOCUS, 1), filter -> {
                        filter.setFocalLength(2000 * APERTURE);
                        filter.setMaxBlur(0.1f);
                    }),
                    FilterPictures.within(0.33, (rig, bare) -> Optics.throughLens(rig, FOCUS, APERTURE, 32)),
                    CameraSubjects::brighten),
            new FilterSubject(
                    MotionBlurFilter.class,
                    () -> with(new MotionBlurFilter(FRAME), filter -> filter.setMaxBlur(0.5f)),
                    CameraSubjects::blursTheBelt,
                    2,
                    true,
                    Map.of(),
                    CameraSubjects::addBelt),
            subject(
                    NearFadeFilter.class,
                    NearFadeFilter::new,
                    FilterPictures.exactly(CameraSubjects::faded),
                    CameraSubjects::addFading),
            new FilterSubject(
                    OutlineFilter.class,
                    () -> with(new OutlineFilter(), filter -> {
                        filter.setColor(Props.grey(0.5f));
                        filter.setFadeStart(100);
                    }),
                    FilterPictures.within(
                            0.35,
                            (rig, bare) -> Optics.inked(
                                    rig, bare, Optics::faceOf, 1.25f, false, new Vector3f(0.5f, 0.5f, 0.5f))),
                    0,
                    true,
                    Map.of(
                            2,
                            "its lines are all edges, and move with the sample that gives the depth; see OutlineTest"),
                    rig -> Sprites.add(rig, Vector3f.ZERO, 0.01f, ColorRGBA.BlackNoAlpha)),
            subject(
                    HighlightFilter.class,
                    () -> with(new HighlightFilter(), filter -> {
                        filter.setColor(ColorRGBA.White);
                        filter.setWidth(6);
                    }),
                    FilterPictures.within(
                            0.2,
                            (rig, bare) -> Optics.inked(
                                    rig,
                                    bare,
                                    hit -> hit.geometry().getName().equals(MARKED) ? MARKED : null,
                                    6,
                                    true,
                                    Vector3f.UNIT_XYZ)),
                    CameraSubjects::addSelected),
            subject(
                    PaintFilter.class,
                    CameraSubjects::paint,
                    FilterPictures.within(0.03, CameraSubjects::painted),
                    rig -> {}));

    private CameraSubjects() {}

    private static FilterSubject subject(
            Class<? extends SceneFilter> type,
            Supplier<SceneFilter> make,
            BiConsumer<Rig, SceneFilter> oracle,
            Consumer<Rig> props) {
        return new FilterSubject(type, make, oracle, 0, true, Map.of(), props);
    }

    private static void brighten(Rig rig) {
        rig.root.addLight(new DirectionalLight(new Vector3f(-1, -0.3f, -2).normalizeLocal(), Props.grey(0.7f)));
    }

    private static ToneFilter tone() {
        ToneFilter filter = new ToneFilter();
        filter.setKey(0.1f);
        filter.setLeeway(0);
        filter.setMaxExposure(10);
        filter.setCurve(ToneCurve.PHOTOGRAPHIC);
        filter.setGlowThreshold(1000);
        filter.setGrade(ColorTable.monochrome());
        return filter;
    }

    private static Pixels toned(Rig rig, Pixels bare) {
        Pixels light = rig.gamma ? bare : Optics.map(bare, Optics::decode);
        float exposure = (float) (0.1 / Optics.metered(light, 0.2, 0.9));
        Pixels shown = Optics.map(
                RayTracer.paint(rig.camera, (sight, i) -> {
                    float luminance = exposure * (float) Optics.luminance(light.at(i));
                    return light.at(i).mult(exposure * (1 + luminance / 16) / (1 + luminance));
                }),
                value -> Optics.encode(Math.min(value, 1)));
        Pixels grey = RayTracer.paint(
                rig.camera, (sight, i) -> Vector3f.UNIT_XYZ.mult((float) Optics.luminance(shown.at(i))));
        return rig.gamma ? Optics.map(grey, Optics::decode) : grey;
    }

    /** Its bands and lines are soft, or the rounding of a stock filter before it would move them. */
    private static PaintFilter paint() {
        PaintFilter filter = new PaintFilter(PaintFilter.Preset.WATERCOLOR);
        filter.setScale(1);
        filter.setRounds(1);
        filter.setBands(0);
        filter.setLineSharpness(0.1f);
        filter.setSaturation(1);
        return filter;
    }

    private static Pixels painted(Rig rig, Pixels bare) {
        Pixels shown = Painting.of(
                Optics.map(bare, value -> rig.gamma ? Optics.encode(Math.min(value, 1)) : Math.min(value, 1)), paint());
        return rig.gamma ? Optics.map(shown, Optics::decode) : shown;
    }

    /** Fills a good part of the view, before the boxes. */
    private static Geometry addPanel(Rig rig, Mesh mesh) {
        Geometry panel = Props.add(rig.root, mesh, Props.unshaded(rig.assets, Props.rgb(0.8f, 0.5f, 0.2f)), 0, 4, 7);
        panel.setName(MARKED);
        return panel;
    }

    private static void addFading(Rig rig) {
        addPanel(rig, new Box(2, 1.5f, 0.2f)).addControl(new NearFadeControl(12, 0));
    }

    private static Pixels faded(Rig rig, Pixels bare) {
        Spatial panel = rig.root.getChild(MARKED);
        panel.setCullHint(CullHint.Always);
        Pixels behind = rig.frame(0);
        panel.setCullHint(CullHint.Inherit);
        float opacity = 0.6f * panel.getWorldBound().distanceToEdge(rig.camera.getLocation()) / 12;
        return behind.minus(behind.minus(bare).times(opacity));
    }

    private static void addSelected(Rig rig) {
        Geometry panel = addPanel(rig, new Box(2, 1.5f, 0.2f));
        eachFrame(
                panel,
                () -> rig.renderManager.getMainViews().stream()
                        .flatMap(view -> view.getProcessors().stream())
                        .map(processor -> ((FilterPostProcessor) processor).getFilter(HighlightFilter.class))
                        .filter(Objects::nonNull)
                        .forEach(filter -> filter.select(panel)));
    }

    /** Its transform moves in every frame and its vertices move back, so each picture is the same. */
    private static void addBelt(Rig rig) {
        Box box = new Box(1.5f, 2, 0.125f);
        Geometry belt = addPanel(rig, box);
        eachFrame(belt, () -> {
            SharedState.of(rig.renderManager).clock().tick(FRAME);
            FloatBuffer corners = box.getFloatBuffer(VertexBuffer.Type.Position);
            for (int i = 0; i < corners.limit(); i += 3) {
                corners.put(i, corners.get(i) - TRAVEL);
            }
            box.getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
            belt.move(TRAVEL, 0, 0).updateModelBound();
        });
    }

    private static void blursTheBelt(Rig rig, SceneFilter filter) {
        Pixels bare = rig.frame(0);
        Spatial belt = rig.root.getChild(MARKED);
        float x = belt.getLocalTranslation().x;
        belt.getControl(AbstractControl.class).setEnabled(false);
        Pixels due = Optics.throughShutter(rig, time -> belt.setLocalTranslation(x + TRAVEL * time, 4, 7));
        belt.getControl(AbstractControl.class).setEnabled(true);
        rig.exactFilters(filter);
        rig.step(0);
        rig.step(0);
        assertThat(rig.frame(0).minus(due).mean())
                .isLessThan(0.25 * due.minus(bare).mean());
    }

    private static void eachFrame(Spatial spatial, Runnable action) {
        spatial.addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float tpf) {
                action.run();
            }

            @Override
            protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
        });
    }
}
