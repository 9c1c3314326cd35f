package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Wide lines, against the areas and distances of their shapes. */
class LinesTest {
    private static final int SIZE = 128;

    private final Rig rig = Cards.rig(SIZE, SIZE, true);

    /** The point at a depth that shows at a place in pixels. */
    private Vector3f at(double x, double y, float depth) {
        float unit = 1 / Cards.pixelsAUnit(rig, depth);
        return new Vector3f((float) (x - SIZE / 2) * unit, (float) (y - SIZE / 2) * unit, -depth);
    }

    private Pixels draw(LineBuilder lines) {
        Geometry geometry = lines.build(rig.assets);
        rig.root.attachChild(geometry);
        Pixels picture = rig.frame();
        geometry.removeFromParent();
        return picture;
    }

    /** Round strokes through points in pixels. */
    private static Pixels stroked(float width, Vector2f... points) {
        return Cards.paint(SIZE, SIZE, (x, y) -> {
            Vector2f pixel = new Vector2f(x + 0.5f, y + 0.5f);
            float nearest = Float.MAX_VALUE;
            for (int i = 1; i < points.length; i++) {
                Vector2f run = points[i].subtract(points[i - 1]);
                float share = FastMath.saturate(pixel.subtract(points[i - 1]).dot(run) / run.lengthSquared());
                nearest = Math.min(nearest, pixel.distance(points[i - 1].add(run.mult(share))));
            }
            float t = FastMath.saturate(nearest - (width - 1) / 2);
            return Cards.grey(1 - t * t * (3 - 2 * t));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0.4, ROUND, 0",
        "1, ROUND, 0.785",
        "2.5, ROUND, 0.785",
        "8, ROUND, 0.785",
        "12, BUTT, 0",
        "12, SQUARE, 1"
    })
    void aLineCoversItsArea(float width, LineBuilder.Cap cap, double capShare) {
        Pixels seen = draw(new LineBuilder().width(width).cap(cap).line(at(20, 30, 5), at(100, 90, 5)));
        assertThat(Cards.sum(seen)).isCloseTo(100 * width + capShare * width * width, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"ROUND, 0.785", "MITER, 1", "BEVEL, 0.5"})
    void aSeeThroughSquareHasItsCornersOnce(LineBuilder.Join join, double cornerShare) {
        Pixels seen = draw(new LineBuilder()
                .width(16)
                .join(join)
                .color(new ColorRGBA(1, 1, 1, 0.5f))
                .loop(at(30, 30, 5), at(100, 30, 5), at(100, 100, 5), at(30, 100, 5)));
        assertThat(2 * Cards.sum(seen)).isCloseTo(4 * 70 * 16 - 4 * 64 * (1 - cornerShare), offset(12.0));
        assertThat(seen.max()).isCloseTo(0.5, offset(1e-4));
    }

    @Test
    void aSharpMiterBecomesABevel() {
        Pixels seen = draw(new LineBuilder()
                .width(10)
                .join(LineBuilder.Join.MITER)
                .line(at(10, 60, 5), at(80, 64, 5), at(10, 68, 5)));
        assertThat(seen.crop(83, 0, SIZE - 83, SIZE).max()).isZero();
    }

    @Test
    void aDenseCurveHasNeitherBeadsNorCracks() {
        Vector2f[] curve = new Vector2f[150];
        Arrays.setAll(curve, i -> new Vector2f(12 + 0.7f * i, 64 + 22 * FastMath.sin(i / 22f)));
        Pixels seen = draw(new LineBuilder()
                .width(14)
                .color(new ColorRGBA(1, 1, 1, 0.5f))
                .line(Stream.of(curve).map(point -> at(point.x, point.y, 5)).toArray(Vector3f[]::new)));
        assertThat(seen.times(2).minus(stroked(14, curve)).max()).isLessThan(0.03);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRecedingLineKeepsItsWidth(boolean parallel) {
        if (parallel) {
            rig.parallel(4);
        }
        Pixels seen = draw(new LineBuilder().width(5).line(at(15, 20, 0.5f), at(110, 97, 90)));
        assertThat(seen.minus(stroked(5, new Vector2f(15, 20), new Vector2f(110, 97)))
                        .max())
                .isLessThan(0.02);
    }

    @Test
    void aLineFromBehindTheCameraIsCut() {
        Pixels seen = draw(new LineBuilder()
                .width(4)
                .line(new Vector3f(1, -1, 50), new Vector3f(1, -1, -10))
                .line(new Vector3f(0, 0, 1), new Vector3f(1, 0, 5)));
        float offset = Cards.pixelsAUnit(rig, 10);
        assertThat(seen.minus(stroked(4, new Vector2f(64 + offset, 64 - offset), new Vector2f(264, -136)))
                        .max())
                .isLessThan(0.02);
    }

    @Test
    void aLineEndsWhereItPiercesAWall() {
        Cards.add(rig, 6, 0, 0, SIZE, SIZE, ColorRGBA.Black);
        Pixels seen = draw(new LineBuilder().width(12).line(new Vector3f(-1, 0, -3), new Vector3f(3, 0, -9)));
        assertThat(Cards.sum(seen.crop(64, 64, 64, 1))).isCloseTo(Cards.pixelsAUnit(rig, 6), offset(1.0));
    }

    @ParameterizedTest
    @CsvSource({"6, ROUND, 0.785", "15, BUTT, 0.785", "15, SQUARE, 1"})
    void aPointIsADot(float width, LineBuilder.Cap cap, double share) {
        assertThat(Cards.sum(draw(new LineBuilder().width(width).cap(cap).point(at(40.3, 70.8, 9)))))
                .isCloseTo(share * width * width, withinPercentage(2));
    }

    @Test
    void aWireframeLiesWholeOnItsSolidAndHidesItsBack() {
        Box box = new Box(1, 1, 1);
        Props.add(rig.root, box, Props.unshaded(rig.assets, ColorRGBA.Black), 0, 0, 0);
        rig.look(new Vector3f(4, 3, 5), Vector3f.ZERO);
        Vector2f[] path = Stream.of("-++", "+++", "++-", "-+-", "-++", "--+", "+-+", "+++", "+-+", "+--", "++-")
                .map(signs -> rig.camera.getScreenCoordinates(
                        new Vector3f(44 - signs.charAt(0), 44 - signs.charAt(1), 44 - signs.charAt(2))))
                .map(point -> new Vector2f(point.x, point.y))
                .toArray(Vector2f[]::new);
        Pixels due = stroked(3, path);
        Pixels seen = draw(new LineBuilder().width(3).wireframe(box, 1));
        assertThat(seen.minus(due).mean()).isLessThan(0.06 * due.mean());
        assertThat(seen.only(i -> due.at(i).x == 1).mean())
                .isCloseTo(due.only(i -> due.at(i).x == 1).mean(), withinPercentage(0.5));
    }

    @Property(tries = 50, seed = "4")
    void theEdgesOfABallObeyEuler(@ForAll long seed) {
        Random random = new Random(seed);
        int rings = random.nextInt(1, 8);
        int sectors = random.nextInt(3, 12);
        BiFunction<Integer, Integer, Vector3f> corner = (ring, sector) -> new Vector3f(
                        FastMath.cos(sector % sectors * FastMath.TWO_PI / sectors),
                        0,
                        FastMath.sin(sector % sectors * FastMath.TWO_PI / sectors))
                .multLocal(ring * (rings + 1f - ring))
                .setY(ring);
        List<List<Vector3f>> faces = new ArrayList<>();
        for (int i = 0; i < (rings + 1) * sectors; i++) {
            int ring = i / sectors;
            faces.add(List.of(corner.apply(ring, i), corner.apply(ring + 1, i), corner.apply(ring + 1, i + 1)));
            faces.add(List.of(corner.apply(ring, i), corner.apply(ring + 1, i + 1), corner.apply(ring, i + 1)));
        }
        Collections.shuffle(faces, random);
        assertThat(MeshEdges.of(faces.stream().flatMap(List::stream).toList(), 0))
                .hasSize(2 * 3 * rings * sectors);
    }

    @Test
    void linesAreClonedSavedAndPlacedLikeAnyGeometry() {
        Geometry lines = new LineBuilder()
                .width(3)
                .color(ColorRGBA.Orange)
                .line(new Vector3f(0, 0, 0), new Vector3f(0, 0, 1))
                .build(rig.assets);
        lines.getMaterial().setFloat("WidthScale", 2);
        Node parent = new Node();
        rig.root.attachChild(parent.rotate(0, FastMath.HALF_PI, 0).scale(2).move(10_000, 0, -8));
        rig.camera.setLocation(new Vector3f(10_000, 0, 0));
        Pixels due = stroked(6, new Vector2f(64, 64), new Vector2f(64 + 2 * Cards.pixelsAUnit(rig, 8), 64));
        for (Spatial copy : List.of(lines.deepClone(), BinaryExporter.saveAndLoad(rig.assets, lines))) {
            parent.attachChild(copy);
            Pixels seen = rig.frame();
            assertThat(Cards.paint(SIZE, SIZE, (x, y) -> due.at(x, y).mult(ColorRGBA.Orange.toVector3f()))
                            .minus(seen)
                            .max())
                    .isLessThan(0.05);
            copy.removeFromParent();
        }
    }

    @Test
    void nothingIsLegalAndNonsenseIsRefused() {
        assertThat(draw(new LineBuilder().line().loop().wireframe(new Mesh(), 0))
                        .max())
                .isZero();
        assertThatThrownBy(() -> new LineBuilder().line(Vector3f.ZERO, Vector3f.NAN))
                .hasMessageContaining("must be finite");
        assertThatThrownBy(() -> new LineBuilder().line(new Vector3f[1_000_002]))
                .hasMessageContaining("at most 1000000 segments");
        assertThatThrownBy(() -> new LineBuilder().wireframe(new Line(Vector3f.ZERO, Vector3f.UNIT_X), 0))
                .hasMessageContaining("triangles");
    }
}
