package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Tables on the GPU, their zones, the builder and strips. */
class GradeTest {
    /** 4,096 colours that lie on no table's samples. */
    private static final Pixels COLORS =
            Cards.paint(64, 64, (x, y) -> new Vector3f(x % 16 / 15f, y % 16 / 15f, (x / 16 + 4 * (y / 16)) / 15f));

    private static ColorTable tableOf(int size, UnaryOperator<Vector3f> change) {
        return new ColorTable(
                "",
                null,
                Lookup.cubeOf(
                        size,
                        rgb -> change.apply(new Vector3f(rgb[0], rgb[1], rgb[2]))
                                .toArray(rgb)));
    }

    private static Pixels due(UnaryOperator<Vector3f> change) {
        return Cards.paint(64, 64, (x, y) -> change.apply(COLORS.at(x, y)));
    }

    private static Pixels graded(ColorTable table, boolean gamma) {
        ToneFilter filter = ToneCurveTest.fixed(ToneCurve.LINEAR);
        filter.setGrade(table);
        return gamma
                ? Optics.map(Cards.through(filter, Optics.map(COLORS, Optics::decode), true), Optics::encode)
                : Cards.through(filter, COLORS, false);
    }

    private static Vector3f through(ColorTable table, Vector3f color) {
        return table.apply(Props.rgb(color.x, color.y, color.z)).toVector3f();
    }

    /** Trilinear interpolation is exact for products of different channels. */
    @ParameterizedTest
    @CsvSource({"2, true", "17, true", "33, false"})
    void aCubeIsReadAtTheRightPlaces(int size, boolean gamma) {
        List<UnaryOperator<Vector3f>> changes = List.of(
                c -> c, c -> new Vector3f(c.y, c.z, c.x), c -> new Vector3f(c.x * c.y, 1 - c.z * c.x, c.x * c.y * c.z));
        for (UnaryOperator<Vector3f> change : changes) {
            ColorTable table = tableOf(size, change);
            assertThat(graded(table, gamma).minus(due(change)).max()).isLessThan(0.3 / 255);
            assertThat(due(c -> through(table, c)).minus(due(change)).max()).isLessThan(1e-5);
        }
    }

    @Test
    void curvesComeBeforeTheCubeAndBothHaveDomains() throws IOException {
        StringBuilder text =
                new StringBuilder("LUT_1D_SIZE 4096\nLUT_1D_INPUT_RANGE 0 2\nLUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE -1 3\n");
        IntStream.range(0, 4096).forEach(i -> text.append(Math.sqrt(i / 2047.5) + " " + i / 2047.5 + " 1\n"));
        IntStream.range(0, 8).forEach(i -> text.append(i / 4 + " " + i % 2 + " " + i / 2 % 2 + "\n"));
        Pixels expected = due(c -> new Vector3f(2, FastMath.sqrt(c.x) + 1, c.y + 1).divideLocal(4));
        assertThat(graded(CubeFileTest.parse(text.toString()), true)
                        .minus(expected)
                        .max())
                .isLessThan(0.5 / 255);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Colour_Correct.cube", "eotf_sRGB_3D.cube"})
    void realFilesGradeOnTheGpuAsOnTheCpu(String name) {
        ColorTable table = load(Folders.assets().resolve("lut").resolve(name));
        Pixels expected = Optics.map(due(c -> through(table, c)), value -> Math.max(0, Math.min(1, value)));
        assertThat(graded(table, true).minus(expected).max()).isLessThan(1.0 / 255);
        assertThat(expected.minus(COLORS).mean()).isGreaterThan(0.02);
    }

    @Test
    void zonesBlendWithTheFilterAndShareWhatIsTooMuch() {
        Rig rig = Cards.rig(64, 64, false);
        Cards.show(rig, 5, COLORS);
        ToneFilter filter = ToneCurveTest.fixed(ToneCurve.LINEAR);
        rig.exactFilters(filter);
        Spatial first = zone(rig, Vector3f.UNIT_X).move(2, 0, 0);
        assertThat(rig.frame().minus(due(c -> c.add(1, 0, 0).mult(0.5f))).max()).isLessThan(1e-3);
        filter.setGrade(tableOf(2, c -> Vector3f.UNIT_Z));
        assertThat(rig.frame().minus(due(c -> new Vector3f(0.5f, 0, 0.5f))).max())
                .isLessThan(1e-3);
        first.move(-2, 0, 0);
        zone(rig, Vector3f.UNIT_Y);
        zone(rig, Vector3f.UNIT_XYZ);
        zone(rig, Vector3f.ZERO);
        rig.root.addControl(new ToneZoneControl());
        assertThat(rig.frame().minus(due(c -> new Vector3f(0.5f, 0.5f, 0.25f))).max())
                .isLessThan(1e-3);
        filter.setGradeStrength(0.5f);
        assertThat(rig.frame()
                        .minus(due(c -> c.add(0.5f, 0.5f, 0.25f).mult(0.5f)))
                        .max())
                .isLessThan(1e-3);
    }

    @Test
    void aZoneIsClonedAndSavedWithItsTable() {
        ToneZoneControl zone = new ToneZoneControl(500, 500, 500);
        zone.setGrade(ColorTable.dayForNight());
        Node carrier = new Node();
        carrier.addControl(zone);
        Rig rig = Cards.rig(64, 64, false);
        Cards.show(rig, 5, COLORS);
        rig.exactFilters(ToneCurveTest.fixed(ToneCurve.LINEAR));
        SettingChecks.checkSetters(zone, SettingsAccess.of(zone));
        for (Spatial copy : List.of(carrier.clone(), BinaryExporter.saveAndLoad(rig.assets, carrier))) {
            rig.root.attachChild(copy);
            assertThat(rig.frame().minus(due(c -> through(zone.getGrade(), c))).max())
                    .isLessThan(1.0 / 255);
            copy.removeFromParent();
            assertThat(rig.frame().minus(COLORS).max()).isLessThan(1e-4);
        }
    }

    @Test
    void theBuilderTakesItsStepsInOrder() {
        Vector3f color = new Vector3f(0.6f, 0.4f, 0.2f);
        float luma = (float) Optics.luminance(color);
        Map<GradeBuilder, Vector3f> results = Map.of(
                new GradeBuilder(),
                color,
                new GradeBuilder().saturation(0),
                Cards.grey(luma),
                new GradeBuilder().contrast(1.5f),
                new Vector3f(0.65f, 0.35f, 0.05f),
                new GradeBuilder().curve(0, 1, 1, 0).tint(Props.rgb(1, 0.5f, 0)),
                new Vector3f(0.4f, 0.3f, 0),
                new GradeBuilder().curve(GradeBuilder.Channel.GREEN, 0, 0, 0.4f, 0.55f, 1, 1),
                new Vector3f(0.6f, 0.55f, 0.2f),
                new GradeBuilder().balance(GradeBuilder.Tones.SHADOWS, 0, 0, 0.2f),
                color.add(0, 0, 0.2f * FastMath.sqr(1 - luma)),
                new GradeBuilder().balance(GradeBuilder.Tones.MIDTONES, 0.2f, 0, 0),
                color.add(0.4f * luma * (1 - luma), 0, 0),
                new GradeBuilder().balance(GradeBuilder.Tones.HIGHLIGHTS, 0, -0.2f, 0),
                color.add(0, -0.2f * luma * luma, 0),
                new GradeBuilder().table(ColorTable.monochrome()),
                Cards.grey(luma));
        results.forEach(
                (builder, result) -> assertThat(through(builder.build(), color).distance(result))
                        .as("%s", result)
                        .isLessThan(0.002f));
        assertThatThrownBy(() -> new GradeBuilder().saturation(Float.NaN)).hasMessageContaining("saturation must be");
    }

    @Test
    void aStripGradedInAnEditorComesBack(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("Strip.PNG");
        new ColorTable().writeStrip(file);
        assertThat(graded(load(file), true).minus(COLORS).max()).isLessThan(0.7 / 255);
        BufferedImage strip = ImageIO.read(file.toFile());
        assertThat(List.of(strip.getRGB(31, 0), strip.getRGB(0, 31), strip.getRGB(992, 0)))
                .containsExactly(0xFFFF0000, 0xFF00FF00, 0xFF0000FF);
        BufferedImage edited = new BufferedImage(1024, 32, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 1024 * 32)
                .forEach(i -> edited.setRGB(i % 1024, i / 1024, strip.getRGB(i % 1024, i / 1024) ^ 0xFF00));
        ImageIO.write(edited, "png", file.toFile());
        assertThat(graded(load(file), true).minus(due(c -> c.setY(1 - c.y))).max())
                .isLessThan(0.7 / 255);

        ImageIO.write(strip.getSubimage(0, 0, 1000, 32), "png", file.toFile());
        assertThatThrownBy(() -> load(file))
                .isInstanceOf(AssetLoadException.class)
                .hasMessageContainingAll("Strip.PNG", "1000 by 32");
    }

    static ColorTable load(Path file) {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(file.getParent().toString(), FileLocator.class);
        return ColorTable.load(assets, file.getFileName().toString());
    }

    private static Spatial zone(Rig rig, Vector3f color) {
        Node holder = new Node();
        holder.addControl(Props.with(new ToneZoneControl(), zone -> zone.setGrade(tableOf(2, c -> color))));
        rig.root.attachChild(holder);
        return holder;
    }
}
