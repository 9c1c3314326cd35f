package vesperfx.testapps.bench;

import com.jme3.light.AmbientLight;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Torus;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainLodControl;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.DisplacementControl;
import vesperfx.terrain.Erosion;
import vesperfx.terrain.ErosionRules;
import vesperfx.terrain.ErosionState;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.SnowFilter;
import vesperfx.terrain.TerrainShadowFilter;
import vesperfx.testapps.scenes.Cobbles;
import vesperfx.testapps.scenes.Mountains;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Memory;

/** Terrain, in the built-in mountains. */
final class TerrainCases {
    private static final int LARGE = 2049;
    private static final int VIEWS = 4;

    /** Forty units a second, in a frame of 1/60 s. */
    private static final float STRIDE = 0.67f;

    private TerrainCases() {}

    static List<BenchCase> all() {
        return List.of(
                new BenchCase("terrain", false, TerrainCases::flight),
                BenchCase.race("terrain-shadows", false, TerrainCases::shadows),
                BenchCase.race("displacement", false, TerrainCases::displacement),
                BenchCase.race("snow", false, TerrainCases::snow),
                new BenchCase("erosion", false, TerrainCases::erosion));
    }

    /** The base is the empty frame. Ours gets the setting at which it is as far from the heights as the peer. */
    private static Result flight(Arena arena) {
        long before = Memory.heap();
        TerrainQuad stock = Mountains.build(arena.assets(), LARGE);
        Contestant peer = over(arena, stock, stock, 25);
        stock.addControl(new TerrainLodControl(stock, peer.viewPort().getCamera()));
        double allowed = errorOf(peer, stock, 12);
        long withStock = Memory.heap();
        SmoothTerrain smooth = SmoothTerrain.of(stock);
        Contestant ours = over(arena, smooth, stock, 25);
        double error = errorOf(ours, stock, 0);
        long withOurs = Memory.heap();
        System.err.printf(
                Locale.ROOT,
                "terrain: the default setting is off by %.2f pixels, and takes %.0f ms%n",
                error,
                Result.median(Stream.generate(ours::frame).limit(9).toList()));
        for (float step = 4; step > 1.02f; step = FastMath.sqrt(step)) {
            smooth.setPixelError(Math.min(smooth.getPixelError() * (error > allowed ? 1 / step : step), 64));
            error = errorOf(ours, stock, 0);
        }
        System.err.printf(
                Locale.ROOT,
                "terrain: the peer is off by %.2f pixels, in %.0f MB; ours, set to %.1f, by %.2f, in %.0f MB%n",
                allowed,
                (double) (withStock - before + buffersOf(stock)) / 1e6,
                smooth.getPixelError(),
                error,
                (double) (withOurs - withStock + buffersOf(smooth)) / 1e6);
        for (Contestant each : List.of(peer, ours)) {
            Camera camera = each.viewPort().getCamera();
            each.eachFrame(() -> camera.setLocation(Mountains.over(stock, 60, camera.getLocation().z - STRIDE, 25)));
        }
        return arena.race("terrain", new BenchCase.Field(over(arena, new Node(), stock, 25), peer, ours));
    }

    /** The bytes of its meshes and textures, which lie outside the heap and once more on the GPU. */
    private static long buffersOf(Spatial terrain) {
        Set<Buffer> buffers = Collections.newSetFromMap(new IdentityHashMap<>());
        terrain.depthFirstTraversal(part -> {
            if (part instanceof Geometry geometry) {
                geometry.getMesh().getBufferList().forEach(buffer -> buffers.add(buffer.getData()));
                for (MatParam parameter : geometry.getMaterial().getParams()) {
                    if (parameter.getValue() instanceof Texture texture) {
                        buffers.addAll(texture.getImage().getData());
                    }
                }
            }
        });
        return buffers.stream()
                .mapToLong(buffer ->
                        buffer.capacity() * (buffer instanceof ByteBuffer ? 1L : buffer instanceof ShortBuffer ? 2 : 4))
                .sum();
    }

    /**
     * The height error, in pixels, that one pixel in a thousand passes. The stock levels take some frames to settle.
     */
    private static double errorOf(Contestant contestant, Terrain truth, int settling) {
        Camera camera = contestant.viewPort().getCamera();
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int view = VIEWS - 1; view >= 0; view--) {
            camera.setLocation(Mountains.over(truth, 60, 760f - 230f * (float) view, 25));
            IntStream.range(0, settling).forEach(i -> contestant.frame());
            Snapshot seen = Snapshot.of(contestant);
            for (int i = 0; i < Arena.WIDTH * Arena.HEIGHT; i += 7) {
                float across = ((float) (i % Arena.WIDTH) + 0.5f - Arena.WIDTH / 2f) / seen.focalPixels();
                float up = ((float) Math.floorDiv(i, Arena.WIDTH) + 0.5f - Arena.HEIGHT / 2f) / seen.focalPixels();
                Vector3f way = camera.getRotation()
                        .mult(new Vector3f(-across, up, 1))
                        .multLocal(seen.depths().get(i));
                Vector3f point = way.add(camera.getLocation());
                if (Math.max(Math.abs(point.x), Math.abs(point.z)) < 0.499f * Mountains.WIDTH) {
                    errors.add(Math.abs(point.y - truth.getHeight(new Vector2f(point.x, point.z)))
                            * seen.focalPixels()
                            / way.length());
                }
            }
        }
        double[] sorted = errors.build().sorted().toArray();
        return sorted[sorted.length - 1 - sorted.length / 1000];
    }

    /** All three draw the same stock terrain. */
    private static BenchCase.Field shadows(Arena arena) {
        DirectionalLightShadowFilter cascades = new DirectionalLightShadowFilter(arena.assets(), 2048, 4);
        cascades.setLight(Outdoors.DAY.light());
        cascades.setShadowZExtend(Mountains.WIDTH);
        cascades.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        List<Contestant> field = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            TerrainQuad terrain = Mountains.build(arena.assets(), 513);
            terrain.setShadowMode(ShadowMode.CastAndReceive);
            field.add(over(arena, terrain, terrain, 150));
            terrain.addControl(
                    new TerrainLodControl(terrain, field.get(i).viewPort().getCamera()));
            long start = System.nanoTime();
            terrain.addControl(new ApertureBaker(terrain).bake());
            System.err.printf(
                    Locale.ROOT, "terrain-shadows: baked in %.1f s%n", (double) (System.nanoTime() - start) / 1e9);
        }
        return new BenchCase.Field(
                field.get(0), arena.with(field.get(1), cascades), arena.with(field.get(2), new TerrainShadowFilter()));
    }

    /** The base is a coarse ring. The peer is a mesh whose edges are about as long on screen as ours come out. */
    private static BenchCase.Field displacement(Arena arena) {
        List<Contestant> field = new ArrayList<>();
        for (int fineness : new int[] {1, 12, 1}) {
            Material stone = new Material(arena.assets(), "Common/MatDefs/Light/PBRLighting.j3md");
            Geometry ring = new Geometry("ring", new Torus(32 * fineness, 16 * fineness, 0.42f, 1), stone);
            if (field.size() == 2) {
                ring.addControl(new DisplacementControl(Cobbles.heights(), 0.1f));
            }
            Contestant contestant = arena.contestant(ring, new Vector3f(0, 1, 2.6f), Vector3f.ZERO, 0.1f, 50);
            contestant.root().addLight(Outdoors.DAY.light());
            field.add(contestant);
        }
        return new BenchCase.Field(field.get(0), field.get(1), field.get(2));
    }

    /** Stock has no peer, so that is the bare scene again. */
    private static BenchCase.Field snow(Arena arena) {
        List<Contestant> field =
                Stream.generate(() -> ShadowCases.street(arena)).limit(3).toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        return new BenchCase.Field(field.get(0), field.get(1), arena.with(field.get(2), new SnowFilter()));
    }

    /** Each frame is eight steps of rain and draws nothing. The GPU's includes reading the result back. */
    private static Result erosion(Arena arena) {
        float[] larger = Mountains.build(arena.assets(), 513).getHeightMap();
        float[] heights = new float[512 * 512];
        IntStream.range(0, heights.length).forEach(i -> heights[i] = larger[i + i / 512]);
        ErosionRules rules = new ErosionRules();
        rules.setRainRate(0.001f);
        List<Contestant> field = Stream.generate(
                        () -> arena.contestant(new Node(), Vector3f.UNIT_Z, Vector3f.ZERO, 1, 2))
                .limit(3)
                .toList();
        Erosion plain = new Erosion(512, 512, heights, 1, rules);
        field.get(1).eachFrame(() -> plain.run(8));
        Material any = new Material(arena.assets(), "Common/MatDefs/Misc/Unshaded.j3md");
        ErosionState gpu = arena.attach(
                field.get(2), new ErosionState(new SmoothTerrain("ground", 512, 512, heights, any), rules));
        gpu.setSpeed(0);
        field.get(2).eachFrame(() -> gpu.skip(8));
        Result result = arena.race("erosion", new BenchCase.Field(field.get(0), field.get(1), field.get(2)));
        System.err.printf(
                Locale.ROOT,
                "erosion: %.1f steps a second in plain Java, %.1f on the GPU%n",
                8000 / (result.peer() - result.base()),
                8000 / (result.ours() - result.base()));
        return result;
    }

    private static Contestant over(Arena arena, Spatial scene, Terrain ground, float height) {
        Vector3f eye = Mountains.over(ground, 60, 760, height);
        Contestant contestant = arena.contestant(scene, eye, eye.add(-1, -1.5f, -10), 2, 3000);
        contestant.root().addLight(Outdoors.DAY.light());
        contestant.root().addLight(new AmbientLight(ColorRGBA.DarkGray));
        return contestant;
    }
}
