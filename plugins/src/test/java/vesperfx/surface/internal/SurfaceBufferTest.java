package vesperfx.surface.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vesperfx.testing.Props.grey;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.testing.SurfaceProbe;

/** The surface buffer against the CPU ray tracer, and the ways in which a material gets into it. */
class SurfaceBufferTest {
    private static final int UNLIT = 0;
    private static final int PHONG = 1;
    private static final int PBR = 2;
    private static final int FORWARD = 3;

    private final Rig rig = Rig.offscreen(129, 97, true);

    @ParameterizedTest
    @ValueSource(strings = {"stock", "unshaded", "unknown"})
    void normalsAreThoseOfTheRayTracer(String kind) {
        Props.yard(rig);
        if (!kind.equals("stock")) {
            rig.root.setMaterial(new Material(
                    rig.assets, kind.equals("unshaded") ? Props.UNSHADED : "Common/MatDefs/Misc/ShowNormals.j3md"));
        }
        rig.exactFilters(new SurfaceProbe(Input.NORMAL));
        RayTracer tracer = new RayTracer(rig.root);
        Pixels expected = tracer.render(rig.camera, hit -> hit.normal().add(1, 1, 1));
        Pixels error = rig.frame().minus(expected).only(tracer.interior(rig.camera, 0.1f)::get);
        // A normal from depth needs three pixels of one face in a row, which slivers and corners lack.
        assertThat(error.shareAbove(0.01)).isLessThanOrEqualTo(kind.equals("unknown") ? 0.02 : 0);
    }

    @Test
    void theSceneIsDrawnOnceMoreHoweverManyFiltersReadItAndNotAtAllForDepth() {
        Props.yard(rig);
        rig.step(0);
        int scene = rig.draws();
        FilterPostProcessor filters = rig.filters(new SurfaceProbe(Input.DEPTH), new SurfaceProbe(Input.DEPTH));
        rig.step(0);
        assertThat(rig.draws()).isEqualTo(scene + 2);
        filters.addFilter(new SurfaceProbe(Input.MATERIAL));
        rig.filters(new SurfaceProbe(Input.NORMAL));
        rig.step(0);
        assertThat(rig.draws()).isEqualTo(2 * scene + 4);
    }

    @ParameterizedTest
    @CsvSource({"DEPTH,0", "NORMAL,1", "MATERIAL,3"})
    void onlyTheTargetsAskedForAreMade(Input input, int targets) {
        Props.yard(rig);
        rig.filters(new SurfaceProbe(input));
        GlObjects made = new GlObjects();
        rig.step(0);

        assertThat(made.live(Image.class)
                        .filter(image -> image.getWidth() == 129 && image.getFormat() != Format.RGBA32F))
                .as("the scene's colour, the surface's depth, and its other targets")
                .hasSize(2 + targets);
    }

    @Test
    void stockMaterialsHaveTheirShadingModel() {
        Material ramp = Props.matte(rig.assets, grey(1));
        ramp.setTexture("ColorRamp", Props.pattern(0, 0, 1));
        Material vertexLit = Props.matte(rig.assets, grey(1));
        vertexLit.setBoolean("VertexLighting", true);
        try (Logs logs = new Logs()) {
            assertSurface(Props.phong(rig.assets, grey(0.25f), grey(1), 30), PHONG, 30, 0.25f);
            assertSurface(Props.pbr(rig.assets, grey(0.8f), 0.3f, 0.5f), PBR, 0.3f, 0.4f);
            assertSurface(Props.unshaded(rig.assets, grey(1)), UNLIT, 1, 0);
            assertSurface(ramp, FORWARD, 1, 1);
            assertSurface(vertexLit, FORWARD, 1, 1);
            assertThat(logs.lines()).isEmpty();
        }
    }

    @Test
    void aMaterialJoinsByDefiningTheTechnique() {
        Material paint = new Material(rig.assets, "MatDefs/Paint.j3md");
        paint.setColor("Color", grey(0.6f));
        assertSurface(paint, PBR, 0.5f, 0.6f);
        assertThat(paint.getActiveTechnique().getDef().getName()).isEqualTo(TechniqueDef.DEFAULT_TECHNIQUE_NAME);
    }

    @Test
    void aGamesCopyOfAStockDefinitionKeepsItsOwnVertexShader(@TempDir Path folder) throws IOException {
        String stock = "Common/MatDefs/Light/PBRLighting";
        Files.writeString(folder.resolve("Copy.j3md"), read(stock + ".j3md").replace(stock + ".vert", "Copy.vert"));
        Files.writeString(
                folder.resolve("Copy.vert"),
                read(stock + ".vert").replace("vec4(inPosition, 1.0)", "vec4(inPosition + vec3(0.0, 1.0, 0.0), 1.0)"));
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(folder.toString(), FileLocator.class);
        Material copy = new Material(assets, "Copy.j3md");
        assertSurface(copy, PBR, 1, 0);
        assertThat(probe(copy, Input.DEPTH, new SurfaceProbe(Input.NORMAL)).x).isCloseTo(4, within(0.01f));
    }

    @Test
    void anUnknownMaterialKeepsItsShapeAndIsNamedOnce() {
        try (Logs logs = new Logs()) {
            assertSurface(new Material(rig.assets, "probes/Lifted.j3md"), FORWARD, 1, 0.5f);
            assertThat(probe(
                                    new Material(rig.assets, "probes/Lifted.j3md"),
                                    Input.DEPTH,
                                    new SurfaceProbe(Input.NORMAL))
                            .x)
                    .isCloseTo(4, within(0.01f));
            assertThat(logs.lines()).singleElement().asString().contains("probes/Lifted.j3md", "VesperSurface");
        }
        assertSurface(new Material(rig.assets, "Common/MatDefs/Misc/ShowNormals.j3md"), UNLIT, 1, 0);
    }

    @Test
    void theNearestSurfaceWinsWhateverItsKind() {
        Geometry other = Props.floor(rig.root, new Material(rig.assets, "Common/MatDefs/Misc/ShowNormals.j3md"), 9);
        other.move(0, -1, 0);
        assertSurface(Props.matte(rig.assets, grey(1)), PHONG, 1, 1);
        other.move(0, 2, 0);
        assertSurface(Props.matte(rig.assets, grey(1)), UNLIT, 1, 0);

        other.setMaterial(Props.unshaded(rig.assets, grey(1)));
        other.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Additive);
        assertSurface(Props.matte(rig.assets, grey(1)), PHONG, 1, 1);
        rig.renderManager.setRenderFilter(geometry -> geometry != other);
        other.setMaterial(Props.unshaded(rig.assets, grey(1)));
        assertSurface(Props.matte(rig.assets, grey(1)), PHONG, 1, 1);
    }

    private void assertSurface(Material material, int model, float finish, float diffuse) {
        assertThat(probe(material, Input.MATERIAL).distance(new Vector3f(model, finish, diffuse)))
                .isLessThan(0.005f);
    }

    /** Looks straight down at a floor from a height of 5. */
    private Vector3f probe(Material material, Input input, Filter... before) {
        Geometry floor = Props.floor(rig.root, material, 9);
        rig.look(new Vector3f(0, 5, 0.001f), Vector3f.ZERO);
        FilterPostProcessor filters = rig.exactFilters(before);
        filters.addFilter(new SurfaceProbe(input));
        Vector3f value = rig.frame().center();
        rig.viewPort.removeProcessor(filters);
        floor.removeFromParent();
        return value;
    }

    private static String read(String resource) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
