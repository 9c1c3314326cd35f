package vesperfx.decal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.Environment;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Where decals land, how they are lit, and how long they last. */
class DecalTest {
    private final Rig rig = Rig.offscreen(161, 121, true).look(new Vector3f(1, 6, 6), Vector3f.ZERO);
    private final DecalFilter filter = new DecalFilter();

    @ParameterizedTest
    @ValueSource(floats = {9, 2.4f})
    void aCheckerOverStairsLandsWhereRaysSayAndNotOnTheRisers(float distance) {
        Material black = Props.unshaded(rig.assets, ColorRGBA.Black);
        for (int i = 0; i < 8; i++) {
            Props.add(rig.root, new Box(5, 0.15f, 0.4f), black, 0, 0.3f * i - 1.2f, 3 - 0.8f * i);
        }
        rig.look(new Vector3f(0.3f, 0.6f, 0.7f).multLocal(distance), Vector3f.ZERO); // the nearer is in the box
        Material look = Stickers.look(rig.assets, ColorRGBA.White);
        Texture2D checker =
                Props.texture((u, v) -> Props.rgb(((int) (u * 4) + (int) (v * 4)) % 2, v > 0.5f ? 1 : 0, 1));
        checker.setMagFilter(Texture.MagFilter.Nearest);
        checker.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        look.setTexture("BaseColorMap", checker);
        Decal decal = new Decal(look);
        decal.place(Vector3f.ZERO, Vector3f.UNIT_Y, 0.5f);
        decal.setSize(new Vector3f(5, 4, 5));
        filter.addDecal(decal);
        rig.exactFilters(filter);

        Pixels due = new RayTracer(rig.root).render(rig.camera, hit -> {
            Vector2f flat = new Vector2f(hit.position().x, -hit.position().z);
            flat.rotateAroundOrigin(0.5f, true);
            float u = flat.x / 5 + 0.5f;
            float v = flat.y / 4 + 0.5f;
            boolean inside = hit.normal().y > 0.5f && u > 0 && u < 1 && v > 0 && v < 1;
            return inside ? new Vector3f(((int) (u * 4) + (int) (v * 4)) % 2, v > 0.5f ? 1 : 0, 1) : Vector3f.ZERO;
        });
        assertThat(due.shareAbove(0.5)).isGreaterThan(0.05);
        Pixels error = rig.frame().save("stairs").minus(due).only(new RayTracer(rig.root).interior(rig.camera, 1)::get);
        assertThat(error.shareAbove(0.02)).isLessThan(0.01 * due.shareAbove(0.5));
    }

    @ParameterizedTest
    @CsvSource({"stock,pbr", "adopted,pbr", "afterlights,pbr", "stock,phong", "adopted,phong", "adopted,keeper"})
    void itIsLitAsAStockSurfaceWithTheSameMapsWouldBe(String lamps, String kind) {
        boolean pbr = kind.equals("pbr");
        Quad mesh = new Quad(12, 12);
        MikktspaceTangentGenerator.generate(mesh);
        Material twin = pbr ? Props.pbr(rig.assets, Props.grey(1), 0.5f, 0.3f) : Props.matte(rig.assets, Props.grey(1));
        Material look = Stickers.look(rig.assets, Props.grey(1));
        look.setFloat("Roughness", 0.5f);
        look.setFloat("Metallic", pbr ? 0.3f : 0);
        look.setFloat("FinishOpacity", pbr ? 1 : 0);
        look.setTexture("BaseColorMap", Props.texture((u, v) -> Props.rgb(u, v, 0.5f)));
        look.setTexture("NormalMap", Props.bumps());
        twin.setTexture(
                pbr ? "BaseColorMap" : "DiffuseMap",
                look.getTextureParam("BaseColorMap").getTextureValue());
        twin.setTexture("NormalMap", look.getTextureParam("NormalMap").getTextureValue());
        Geometry floor = Props.add(rig.root, mesh, twin, -6, 0, 6);
        floor.rotate(-FastMath.HALF_PI, 0, 0);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -1, 0.5f).normalizeLocal(), Props.grey(0.3f)));
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, -1).normalizeLocal(), Props.rgb(0.2f, 0, 0)));
        rig.root.addLight(new AmbientLight(Props.grey(0.2f)));
        rig.root.addLight(Props.probe());
        List<Light> lights = Props.yardLights(20, 0.8f);
        lights.forEach(rig.root::addLight);
        Pixels due = rig.frame().save("decal-twin");

        floor.setMaterial(
                pbr
                        ? Props.pbr(rig.assets, Props.rgb(0.9f, 0.1f, 0.1f), 0.9f, 0)
                        : Props.matte(rig.assets, Props.grey(0.9f)));
        if (kind.equals("keeper")) {
            floor.getMaterial().setBoolean("VertexLighting", true);
        }
        FilterPostProcessor filters = rig.exactFilters(filter);
        if (lamps.equals("adopted")) {
            rig.states.attach(new AfterlightState());
        } else if (lamps.equals("afterlights")) {
            AfterlightFilter afterlights = new AfterlightFilter();
            lights.forEach(rig.root::removeLight);
            lights.forEach(afterlights::addLight);
            filters.addFilter(afterlights);
        }
        filter.addDecal(new Decal(look, Vector3f.ZERO, Vector3f.UNIT_Y, 12));
        assertThat(rig.frame().save("decal-lit").minus(due).mean()).isLessThan(0.02 * due.mean());
    }

    @Test
    void aDecalOfRoughnessAloneLeavesColourAndEmission() {
        Material ground = Props.pbr(rig.assets, Props.rgb(0.6f, 0.3f, 0.1f), 0.3f, 0);
        ground.setColor("Emissive", Props.rgb(0, 0, 0.1f));
        Props.floor(rig.root, ground, 4);
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 1).normalizeLocal(), Props.grey(1)));
        Pixels due = rig.frame();
        ground.setFloat("Roughness", 0.7f);
        double change = rig.frame().minus(due).mean();
        Material wet = Stickers.look(rig.assets, ColorRGBA.White);
        wet.setFloat("ColorOpacity", 0);
        wet.setFloat("Roughness", 0.3f);
        filter.addDecal(new Decal(wet, Vector3f.ZERO, Vector3f.UNIT_Y, 9));
        rig.exactFilters(filter);
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.08 * change);
    }

    @Test
    void theNewestLiesOnTopWhateverItsMaterialAndThePoolDropsTheOldest() {
        unlitFloor();
        List<Material> looks = Stream.of(ColorRGBA.Red, ColorRGBA.Green, ColorRGBA.Blue)
                .map(color -> Stickers.look(rig.assets, color))
                .toList();
        filter.setMaxDecals(5);
        rig.exactFilters(filter);
        Random random = new Random(1);
        List<Decal> added = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Material look = looks.get(random.nextInt(3));
            added.add(new Decal(look, Vector3f.ZERO, Vector3f.UNIT_Y, 2));
            filter.addDecal(added.get(i));
            assertThat(rig.frame().center())
                    .isEqualTo(look.<ColorRGBA>getParamValue("BaseColor").toVector3f());
        }
        assertThat(filter.getDecals()).isEqualTo(added.subList(15, 20));
        assertThat(looks.get(0).getParam("SurfaceDepth"))
                .as("the game's material is left alone")
                .isNull();
    }

    @Test
    void itFadesByTheEnvironmentsTimeAndIsThenRemoved() {
        Geometry floor = unlitFloor();
        Decal pooled = new Decal(Stickers.look(rig.assets, ColorRGBA.Red), Vector3f.ZERO, Vector3f.UNIT_Y, 2);
        pooled.setLifetime(4);
        pooled.setFadeTime(2);
        Decal carried = pooled.clone();
        carried.setPosition(new Vector3f(50, 0, 0));
        floor.addControl(new DecalControl(carried));
        filter.addDecal(pooled);
        rig.exactFilters(filter);
        assertThat(rig.frame(9).center().x).as("its first frame").isEqualTo(1);
        assertThat(rig.frame(2).center().x).isEqualTo(1);
        assertThat(rig.frame(1).center().x).isCloseTo(0.5f, withinPercentage(1));
        Environment.of(rig.renderManager).setTimeScale(0);
        assertThat(rig.frame(9).center().x).isCloseTo(0.5f, withinPercentage(1));
        Environment.of(rig.renderManager).setTimeScale(1);
        assertThat(rig.frame(1.01f).max()).isZero();
        rig.step(0);
        assertThat(filter.getDecals()).isEmpty();
        assertThat(floor.getNumControls()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {Props.UNSHADED, "probes/Lamplit.j3md", "MatDefs/Paint.j3md"})
    void chosenObjectsTakeNone(String definition) {
        Node parent = new Node();
        rig.root.attachChild(parent);
        Geometry floor = Props.floor(parent, new Material(rig.assets, definition), 4);
        Pixels bare = rig.frame();
        filter.addDecal(Stickers.onTheYard());
        rig.exactFilters(filter);
        DecalFilter.setReceiver(parent, false);
        assertThat(rig.frame().minus(bare).max()).isZero();
        DecalFilter.setReceiver(floor, true);
        assertThat(rig.frame().center().distance(new Vector3f(0.8f, 0.5f, 0.2f)))
                .isLessThan(0.05f);
    }

    @Test
    void withSamplesThereIsNoFringeAroundWhatStandsBeforeIt() {
        Geometry floor = Props.floor(rig.root, Props.unshaded(rig.assets, ColorRGBA.Blue), 30);
        Props.add(rig.root, new Box(0.7f, 0.7f, 0.7f), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 2, 2)
                .rotate(1, 1, 0);
        rig.exactFilters(filter).setNumSamples(4);
        Pixels due = rig.frame();
        floor.getMaterial().setColor("Color", Props.grey(4));
        Decal decal = new Decal(Stickers.look(rig.assets, ColorRGBA.Blue));
        decal.place(Vector3f.ZERO, Vector3f.UNIT_Y, 0);
        decal.setSize(new Vector3f(70, 70, 1));
        filter.addDecal(decal);
        assertThat(rig.frame().minus(due).shareAbove(0.02)).isLessThan(3e-4);
    }

    @Test
    void aMirroredSpatialCarriesItsDecalMirrored() {
        unlitFloor();
        Node carrier = new Node();
        carrier.addControl(new DecalControl(
                new Decal(Stickers.look(rig.assets, ColorRGBA.Red), new Vector3f(2, 0, 0), Vector3f.UNIT_Y, 1)));
        carrier.move(2, 0, 0).setLocalScale(-1, 1, 1);
        rig.root.attachChild(carrier);
        rig.exactFilters(filter);
        assertThat(rig.frame().center()).isEqualTo(Vector3f.UNIT_X);
    }

    @Test
    void badValuesAreRefusedByName() {
        Decal decal = new Decal(Stickers.look(rig.assets, ColorRGBA.Red));
        Map<String, Runnable> faults = Map.of(
                "Material", () -> decal.setMaterial(Props.unshaded(rig.assets, ColorRGBA.Red)),
                "Position", () -> decal.setPosition(null),
                "Rotation", () -> decal.setRotation(Quaternion.ZERO),
                "Size", () -> decal.setSize(new Vector3f(1, 0, 1)),
                "Tint", () -> decal.setTint(Props.rgb(2, -1, 0)),
                "Region", () -> decal.setRegion(Vector4f.NAN),
                "MaxAngle", () -> decal.setMaxAngle(70),
                "Lifetime", () -> decal.setLifetime(-1),
                "FadeTime", () -> decal.setFadeTime(Float.NaN),
                "normal", () -> decal.place(Vector3f.UNIT_X, Vector3f.ZERO, 0));
        faults.forEach((name, fault) -> assertThatThrownBy(fault::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(name));
        assertThat(List.of(decal.getPosition(), decal.getSize(), decal.getTint()))
                .containsExactly(Vector3f.ZERO, Vector3f.UNIT_XYZ, ColorRGBA.White);
    }

    @Test
    void theStoredSamplesOpenWhole() {
        DecalFilter loaded = rig.assets.loadFilter("stored/decal-0.j3f").getFilter(DecalFilter.class);
        Spatial carrier = rig.assets.loadModel("stored/decal-0.j3o");
        assertThat(loaded.getMaxDecals()).isEqualTo(7);
        assertThat(carrier.getControl(BlobShadowControl.class).getStrength()).isEqualTo(0.4f);
        assertThat(carrier.<Boolean>getUserData(Survey.RECEIVES)).isFalse();
        for (Decal decal : List.of(
                loaded.getDecals().get(0),
                carrier.getControl(DecalControl.class).getDecal())) {
            assertThat(List.of(
                            decal.getPosition(),
                            decal.getSize(),
                            decal.getLifetime(),
                            decal.getAge(),
                            decal.getRegion(),
                            decal.getTint()))
                    .isEqualTo(List.of(
                            new Vector3f(1, 2, 3),
                            new Vector3f(2, 2, 1),
                            9f,
                            4f,
                            new Vector4f(0, 0, 0.5f, 0.5f),
                            ColorRGBA.Gray));
            assertThat(decal.getRotation().mult(Vector3f.UNIT_Z).y).isGreaterThan(0.999f);
            assertThat(decal.getMaterial().<ColorRGBA>getParamValue("BaseColor"))
                    .isEqualTo(ColorRGBA.Red);
        }
    }

    private Geometry unlitFloor() {
        return Props.floor(rig.root, Props.unshaded(rig.assets, ColorRGBA.Black), 4);
    }
}
