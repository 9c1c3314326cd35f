package vesperfx.testapps.bench;

import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.CartoonEdgeFilter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.ContrastAdjustmentFilter;
import com.jme3.post.filters.DepthOfFieldFilter;
import com.jme3.post.filters.PosterizationFilter;
import com.jme3.post.filters.ToneMapFilter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.camera.ColorTable;
import vesperfx.camera.FocusFilter;
import vesperfx.camera.HighlightFilter;
import vesperfx.camera.LineBuilder;
import vesperfx.camera.MotionBlurFilter;
import vesperfx.camera.NearFadeControl;
import vesperfx.camera.NearFadeFilter;
import vesperfx.camera.OutlineFilter;
import vesperfx.camera.PaintFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.testapps.scenes.Car;

/** The camera's filters and lines: in the built-in street, or in Bistro's by {@code --model}. */
final class CameraCases {
    private static final int SEGMENTS = 10_000;

    private CameraCases() {}

    static List<BenchCase> all() {
        return List.of(
                race("tone", () -> List.of(new ToneMapFilter(), new ContrastAdjustmentFilter()), () -> tone(0)),
                race("depth-of-field", () -> List.of(stockFocus()), FocusFilter::new),
                race("outlines", () -> List.of(new CartoonEdgeFilter()), OutlineFilter::new),
                new BenchCase("motion-blur", false, CameraCases::motion),
                race(
                        "abstraction",
                        () -> List.of(new PosterizationFilter(), new CartoonEdgeFilter()),
                        PaintFilter::new),
                BenchCase.race("lines", false, CameraCases::lines),
                new BenchCase("camera-options", false, CameraCases::options));
    }

    private static BenchCase race(String name, Supplier<List<Filter>> stock, Supplier<Filter> ours) {
        return BenchCase.race(
                name,
                false,
                arena -> new BenchCase.Field(
                        street(arena),
                        arena.with(street(arena), stock.get().toArray(Filter[]::new)),
                        arena.with(street(arena), ours.get())));
    }

    private static ToneFilter tone(float glow) {
        ToneFilter tone = new ToneFilter();
        tone.setGrade(ColorTable.dayForNight());
        tone.setGlow(glow);
        return tone;
    }

    private static Filter stockFocus() {
        DepthOfFieldFilter filter = new DepthOfFieldFilter();
        filter.setFocusDistance(5);
        return filter;
    }

    /** A pan of 90 degrees a second, to and fro. */
    private static Result motion(Arena arena) {
        List<Contestant> field = List.of(street(arena), arena.with(street(arena), new MotionBlurFilter()));
        for (Contestant contestant : field) {
            Camera camera = contestant.viewPort().getCamera();
            Quaternion step = new Quaternion().fromAngles(0, FastMath.HALF_PI / 60, 0);
            contestant.eachFrame(() -> camera.setRotation(step.inverseLocal().mult(camera.getRotation())));
        }
        List<Double> medians = arena.time("motion-blur", field);
        return new Result("motion-blur", medians.get(0), medians.get(0), medians.get(1));
    }

    /** A random walk before the camera: 3 pixels wide, against the engine's lines of 1. */
    private static BenchCase.Field lines(Arena arena) {
        Contestant peer = street(arena);
        Contestant ours = street(arena);
        Camera camera = ours.viewPort().getCamera();
        Vector3f middle = camera.getLocation().add(camera.getDirection().mult(4));
        Random random = new Random(1);
        Vector3f[] points = new Vector3f[SEGMENTS + 1];
        Vector3f at = new Vector3f();
        for (int i = 0; i < points.length; i++) {
            at.multLocal(0.998f).addLocal(random.nextFloat(-0.1f, 0.1f), random.nextFloat(-0.1f, 0.1f), 0);
            points[i] = middle.add(camera.getRotation().mult(at));
        }
        ours.root().attachChild(new LineBuilder().width(3).line(points).build(arena.assets()));
        Mesh strip = new Mesh();
        strip.setMode(Mesh.Mode.LineStrip);
        strip.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        strip.updateBound();
        peer.root().attachChild(new Geometry("strip", strip, new Material(arena.assets(), Materials.UNSHADED)));
        return new BenchCase.Field(street(arena), peer, ours);
    }

    private static Result options(Arena arena) {
        Map<String, Contestant> field = new LinkedHashMap<>();
        field.put("base", street(arena));
        field.put("a processor that copies", arena.with(street(arena), new ColorOverlayFilter()));
        field.put("tone, no grade", arena.with(street(arena), new ToneFilter()));
        field.put("tone, grade and glow", arena.with(street(arena), tone(0.15f)));
        field.put("stock bloom", arena.with(street(arena), new BloomFilter()));
        field.put("focus at 2, f/1", arena.with(street(arena), new FocusFilter(2, 1)));
        HighlightFilter highlight = new HighlightFilter();
        field.put("highlight", withCar(arena.with(street(arena), highlight), arena, 8, highlight::select));
        field.put(
                "near fade",
                withCar(
                        arena.with(street(arena), new NearFadeFilter()),
                        arena,
                        3.5f,
                        car -> car.addControl(new NearFadeControl(3, 0))));
        field.put("that car, not fading", withCar(street(arena), arena, 3.5f, car -> {}));
        return arena.parts("camera-options", field);
    }

    private static Contestant withCar(Contestant contestant, Arena arena, float distance, Consumer<Spatial> change) {
        Camera camera = contestant.viewPort().getCamera();
        Spatial car = Car.build(arena.assets(), ColorRGBA.Red);
        contestant
                .root()
                .attachChild(car.move(camera.getLocation())
                        .move(camera.getDirection().mult(distance))
                        .move(0, -1.5f, 0));
        change.accept(car);
        return contestant;
    }

    private static Contestant street(Arena arena) {
        return WetCases.street(arena);
    }
}
