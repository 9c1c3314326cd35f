package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.sky.SkyState;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Rooms behind a facade, against the same rooms as real geometry. */
class InteriorTest {
    private static final Vector3f ROOM = new Vector3f(4, 3, 5);
    private static final Vector3f COUNT = new Vector3f(3, 4, 2);

    private final Rig rig = Rig.offscreen(200, 150, true);

    /** Red and green are the place, and blue tells the picture. The last is a disc. */
    private final List<Texture> pictures = IntStream.range(0, 5)
            .<Texture>mapToObj(i -> Fields.picture(
                    128,
                    Format.RGBA8,
                    (u, v) ->
                            new ColorRGBA(u, v, 0.2f + 0.2f * i, i < 4 || Math.hypot(u - 0.4, v - 0.4) < 0.3 ? 1 : 0)))
            .toList();

    /** All glass that mirrors nothing, with the pictures as they are. */
    private Material bare(Spatial building, Vector3f room, boolean furnished) {
        List<Material> materials = Interiors.apply(rig.assets, building, room);
        Rooms rooms = new Rooms(128)
                .add(
                        pictures.get(0),
                        pictures.get(1),
                        pictures.get(2),
                        pictures.get(3),
                        furnished ? pictures.get(4) : null);
        for (Material material : materials) {
            rooms.applyTo(material);
            material.setVector2("WindowSize", new Vector2f(1, 1));
            material.setColor("RoomLight", ColorRGBA.White);
            material.setFloat("LitShare", 1);
            List.of("Reflectance", "Variety", "RoomShading", "Blinds").forEach(name -> material.setFloat(name, 0));
        }
        return materials.get(0);
    }

    private Geometry unitBox() {
        return new Geometry(
                "building", new Box(Vector3f.ZERO, Vector3f.UNIT_XYZ), Props.pbr(rig.assets, ColorRGBA.Gray, 1, 0));
    }

    /** Each face is seen from inside only. */
    private Node built(boolean furnished) {
        Node rooms = new Node();
        for (int i = 0; i < 24; i++) {
            Node room = new Node();
            face(room, 0, new Vector3f(0, 0, 0), Vector3f.UNIT_X, Vector3f.UNIT_Y);
            face(room, 0, new Vector3f(1, 0, 1), Vector3f.UNIT_X.negate(), Vector3f.UNIT_Y);
            face(room, 1, new Vector3f(1, 0, 0), Vector3f.UNIT_Z, Vector3f.UNIT_Y);
            face(room, 1, new Vector3f(0, 0, 1), Vector3f.UNIT_Z.negate(), Vector3f.UNIT_Y);
            face(room, 2, new Vector3f(0, 0, 1), Vector3f.UNIT_X, Vector3f.UNIT_Z.negate());
            face(room, 3, new Vector3f(0, 1, 0), Vector3f.UNIT_X, Vector3f.UNIT_Z);
            if (furnished) {
                face(room, 4, new Vector3f(0, 0, 0.6f), Vector3f.UNIT_X, Vector3f.UNIT_Y);
            }
            rooms.attachChild(room.move(i % 3, i / 3 % 4, i / 12));
        }
        return (Node) rooms.scale(ROOM.x, ROOM.y, ROOM.z);
    }

    private void face(Node room, int picture, Vector3f corner, Vector3f right, Vector3f up) {
        Material material = Props.unshaded(rig.assets, ColorRGBA.White);
        material.setTexture("ColorMap", pictures.get(picture));
        material.setFloat("AlphaDiscardThreshold", 0.5f);
        Mesh quad = new Quad(1, 1);
        quad.setBuffer(
                VertexBuffer.Type.Position,
                3,
                BufferUtils.createFloatBuffer(
                        corner, corner.add(right), corner.add(right).add(up), corner.add(up)));
        quad.updateBound();
        room.attachChild(new Geometry("face", quad, material));
    }

    @ParameterizedTest
    @CsvSource({
        "plain, 6, 6, 24, true", "plain, 1, 3, 20, true", "plain, 24, 7, 22, false", "plain, -12, 5, -12, false",
        "parallel, 24, 6, 23, false", "instanced, 24, 7, 22, false", "batched, 24, 7, 22, false",
                "batched, 9, 8, 22, true"
    })
    void itShowsTheRoomsThatRealGeometryWould(String way, float x, float y, float z, boolean furnished) {
        Transform place = new Transform(new Vector3f(31, -7, 5), new Quaternion().fromAngles(0.1f, 2.2f, 0));
        rig.camera.setLocation(place.transformVector(new Vector3f(x, y, z), null));
        rig.camera.lookAt(
                place.transformVector(new Vector3f(6, 6, 5), null),
                place.getRotation().mult(Vector3f.UNIT_Y));
        if (way.equals("parallel")) {
            rig.parallel(7);
        }
        Node real = new Node();
        real.attachChild(built(furnished));
        real.setLocalTransform(place);
        rig.root.attachChild(real);
        Pixels due = rig.frame().save("rooms built");
        real.removeFromParent();
        Geometry building = unitBox();
        building.setLocalTransform(place.clone().setScale(ROOM.mult(COUNT)));
        // Whole rooms fill it, so a size that is nearly right serves.
        bare(building, ROOM.mult(1.05f), furnished).setBoolean("UseInstancing", way.equals("instanced"));
        Node holder = way.equals("instanced")
                ? new InstancedNode("group")
                : way.equals("batched") ? new BatchNode("group") : new Node();
        holder.attachChild(building);
        rig.root.attachChild(holder);
        if (holder instanceof InstancedNode group) {
            group.instance();
        } else if (holder instanceof BatchNode group) {
            Interiors.pin(building, 0);
            building.rotate(0, 1, 0);
            group.batch();
            rig.step(0);
            building.setLocalRotation(place.getRotation());
        }
        Pixels error = rig.frame().save("rooms " + way).minus(due);
        BitSet away = awayFromEdges(due);
        assertThat(away.cardinality()).isGreaterThan(3000);
        assertThat(error.only(away::get).shareAbove(0.05) * due.count() / away.cardinality())
                .isLessThan(0.01);
    }

    private static BitSet awayFromEdges(Pixels due) {
        BitSet away = new BitSet();
        for (int i = 201; i < due.count() - 201; i++) {
            Vector3f own = due.at(i);
            int pixel = i;
            away.set(
                    i,
                    own.z > 0.1
                            && IntStream.of(-201, -199, 199, 201)
                                    .allMatch(step -> Math.abs(due.at(pixel + step).z - own.z) < 0.01
                                            && due.at(pixel + step).distance(own) < 0.2));
        }
        return away;
    }

    /** A facade of 32 by 32 rooms, each four pixels wide, head-on. */
    private Material wall() {
        Geometry wall = new Geometry("wall", new CenterQuad(128, 128), Props.pbr(rig.assets, ColorRGBA.Black, 1, 0));
        rig.root.attachChild(wall);
        rig.look(new Vector3f(0, 0, 20), Vector3f.ZERO);
        rig.parallel(75);
        return bare(wall, new Vector3f(4, 4, 4), false);
    }

    private BitSet litRooms() {
        Pixels seen = rig.frame(0);
        BitSet lit = new BitSet();
        IntStream.range(0, 1024).forEach(i -> lit.set(i, seen.at(38 + 4 * (i % 32), 13 + 4 * (i / 32)).z > 0.01));
        return lit;
    }

    @Test
    void theLitShareIsKeptAndNoRoomGoesOutAsItRises() {
        Material material = wall();
        BitSet before = new BitSet();
        for (float share : new float[] {0, 0.25f, 0.5f, 0.75f, 1}) {
            material.setFloat("LitShare", share);
            BitSet lit = litRooms();
            assertThat(lit.cardinality() / 1024f).isCloseTo(share, offset(share % 1 == 0 ? 0 : 0.05f));
            before.andNot(lit);
            assertThat(before.isEmpty()).isTrue();
            before = lit;
        }
        material.setFloat("LitShare", 0.5f);
        BitSet first = litRooms();
        material.setInt("Seed", 1);
        first.xor(litRooms());
        assertThat(first.cardinality()).isBetween(440, 590);
    }

    @Test
    void eachRoomOfASetTurnsUpAsOften() {
        Material material = wall();
        Rooms rooms = new Rooms(8);
        for (int i = 1; i <= 4; i++) {
            float level = i / 4f;
            Texture plain = Fields.picture(8, Format.RGBA8, (u, v) -> Props.grey(level));
            rooms.add(plain, plain, plain, plain, null);
        }
        rooms.applyTo(material);
        Pixels seen = rig.frame();
        int[] counts = new int[5];
        IntStream.range(0, 1024)
                .forEach(i -> counts[Math.round(4 * seen.at(38 + 4 * (i % 32), 13 + 4 * (i / 32)).x)]++);
        IntStream.rangeClosed(1, 4).forEach(i -> assertThat(counts[i] / 1024.0).isCloseTo(0.25, offset(0.05)));
    }

    @Test
    void lightsFollowTheSkysHour() {
        wall();
        RoomLightsControl control = new RoomLightsControl();
        rig.root.addControl(control);
        Environment environment = Environment.of(rig.renderManager);
        for (float[] due : new float[][] {{12, 0.08f}, {17.75f, 0.34f}, {20, 0.6f}, {3, 0.06f}}) {
            environment.setHour(due[0]);
            assertThat(litRooms().cardinality() / 1024f).isCloseTo(due[1], offset(0.04f));
        }
        rig.root.removeControl(control);
        assertThat(litRooms().cardinality()).isEqualTo(1024);
        SkyState sky = new SkyState(rig.viewPort);
        sky.setHour(21);
        rig.states.attach(sky);
        rig.step(0);
        assertThat(environment.getHour()).isEqualTo(21);
    }

    @Test
    void theControlsSettingsAreCheckedClonedAndSaved() {
        RoomLightsControl control = new RoomLightsControl();
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        wall();
        Spatial wall = rig.root.getChild(0);
        control.setDayShare(0.5f);
        wall.addControl(control);
        BitSet due = litRooms();
        for (Spatial copy : List.of(wall.clone(), BinaryExporter.saveAndLoad(rig.assets, wall))) {
            rig.root.detachAllChildren();
            rig.root.attachChild(copy);
            assertThat(litRooms()).isEqualTo(due);
            copy.getControl(RoomLightsControl.class).setDayShare(0);
            assertThat(litRooms().isEmpty()).isTrue();
        }
        assertThat(wall.getLocalMatParamOverrides().get(0).getValue()).isEqualTo(0.5f);
    }

    /** A room is under a pixel, and the camera creeps sideways. */
    @Test
    void aFarFacadeDoesNotSparkle() {
        Geometry wall = new Geometry("wall", new CenterQuad(4000, 4000), Props.pbr(rig.assets, ColorRGBA.Black, 1, 0));
        Interiors.apply(rig.assets, wall);
        rig.root.attachChild(wall);
        rig.look(new Vector3f(0, 0, 20), Vector3f.ZERO);
        rig.parallel(12);
        double near = IntStream.range(0, 20)
                .mapToDouble(i -> rig.look(new Vector3f(32 * i, 0, 20), new Vector3f(32 * i, 0, 0))
                        .frame()
                        .mean())
                .average()
                .orElseThrow();
        rig.parallel(260);
        Pixels first = rig.frame();
        rig.camera.setLocation(rig.camera.getLocation().add(1.3f, 0.9f, 0));
        assertThat(rig.frame().minus(first).max()).isLessThan(0.01);
        assertThat(first.mean()).as("and is as bright").isCloseTo(near, withinPercentage(20));
    }

    @Test
    void aMaskSaysWhereTheGlassIsAndTheGlassMirrors() {
        Material material = wall();
        material.setTexture("WindowMap", Props.texture((u, v) -> Props.grey(u < 0.5f ? 1 : 0)));
        assertThat(List.of(litRooms().get(2), litRooms().get(29))).containsExactly(true, false);
        material.setBoolean("WindowMapInverted", true);
        assertThat(List.of(litRooms().get(2), litRooms().get(29))).containsExactly(false, true);
        rig.camera.setLocation(new Vector3f(0, 0, 150));
        LightProbe white = Props.probe();
        white.getPrefilteredEnvMap().getImage().getData().forEach(face -> face.putInt(0, -1));
        rig.root.addLight(white);
        material.setFloat("LitShare", 0);
        material.setFloat("Daylight", 0);
        material.setFloat("Reflectance", 0.5f);
        assertThat(rig.frame().at(110, 75).x).isCloseTo(0.5f, offset(0.05f));
    }

    @Test
    void manyLightsDoNotBrightenTheRooms() {
        wall().setFloat("Daylight", 0);
        Pixels due = rig.frame();
        rig.root.addLight(Props.probe());
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        IntStream.range(0, 3).forEach(i -> rig.root.addLight(new DirectionalLight(Vector3f.UNIT_Z)));
        assertThat(rig.frame().minus(due).max()).isLessThan(0.002);
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> Interiors.apply(rig.assets, unitBox(), new Vector3f(1, 0, 1)))
                .hasMessageContaining("roomSize");
        assertThatThrownBy(() -> Interiors.apply(rig.assets, new Node("shed")))
                .hasMessageContaining("'shed' has no geometry");
        assertThatThrownBy(() -> Interiors.pin(unitBox(), 0)).hasMessageContaining("Interiors.apply");
        Texture packed = new Texture2D(8, 8, Format.DXT1);
        Rooms rooms = new Rooms(16);
        assertThatThrownBy(() -> rooms.add(packed, packed, packed, packed, null))
                .hasMessageContaining("wall must be an uncompressed");
        assertThatThrownBy(() -> rooms.applyTo(wall())).hasMessageContaining("no rooms");
    }
}
