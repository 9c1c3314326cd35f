package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vesperfx.sky.SkyOracles.LAYER_HEIGHT;
import static vesperfx.sky.SkyOracles.LAYER_WIDTH;
import static vesperfx.sky.SkyOracles.direction;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Environment;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

class CloudLayerTest {
    @Test
    void bandsLieOnALayerThatCurvesWithThePlanet() {
        Rig rig = Rig.offscreen(5, 400, true).look(Vector3f.ZERO, direction(12, 90));
        rig.camera.setFrustumPerspective(20, 5 / 400f, 1, 10);
        SkyState sky = SkyOracles.addBandedClouds(rig);
        sky.setCloudHeight(20_000);
        sky.setCloudWidth(70_000);
        BitSet cloudy = cloudyPixels(rig, sky);
        int flatMisses = 0;
        for (int y = 0; y < 400; y++) {
            Vector3f way = RayTracer.sight(rig.camera, 2.5f, y + 0.5f).direction();
            double radius = 6.36e6;
            double range = Math.sqrt(Math.pow(radius * way.y, 2) + 2 * radius * 20_000 + 4e8) - radius * way.y;
            double inTile = range * way.x / 70_000 % 1;
            if (Math.abs(inTile % 0.5 - 0.25) < 0.2) {
                assertThat(cloudy.get(5 * y + 2)).as("row " + y).isEqualTo(inTile < 0.5);
                flatMisses += 20_000 / way.y * way.x / 70_000 % 1 < 0.5 == inTile < 0.5 ? 0 : 1;
            }
        }
        assertThat(flatMisses).as("a flat layer would fail").isGreaterThan(20);
    }

    @Test
    void theShadowIsWhereTheCloudHidesTheSunAndBothGoWithTheWind() {
        Rig rig = Rig.offscreen(9, 9, true);
        SkyState sky = SkyOracles.addBandedClouds(rig);
        sky.setSunSize(3);
        sky.setHdr(true);
        sky.setCloudSpeed(2);
        sky.getCloudShadows().setEnabled(true);
        Environment.of(rig.renderManager).setWind(new Vector3f(1, 0, 0));
        Props.floor(rig.root, Props.matte(rig.assets, ColorRGBA.White), 50);
        rig.camera.setFrustumPerspective(5, 1, 0.1f, 100);
        Vector3f toSun = direction(45, 120);
        float under = 0.25f * LAYER_WIDTH - toSun.x / toSun.y * LAYER_HEIGHT;
        for (int seconds = 0; seconds <= 8; seconds += 4) {
            for (int band = 0; band < 2; band++) {
                Vector3f place = new Vector3f(under + band * LAYER_WIDTH / 2, 0.01f, 3);
                boolean shaded = (band + seconds / 4) % 2 == 0;
                assertThat(rig.look(place, place.add(toSun)).frame(0).center().x < 5)
                        .as("the sun is hidden")
                        .isEqualTo(shaded);
                assertThat(rig.look(place.add(0, 2, 1), place).frame(0).center().x < 0.6f)
                        .as("the ground is dark")
                        .isEqualTo(shaded);
            }
            rig.step(4);
        }
    }

    @Test
    void shadowsLeaveWhatIsUnlitOrGlowsOrIsAboveTheLayer() {
        Rig rig = Rig.offscreen(48, 48, true).look(new Vector3f(0, 70, 1), Vector3f.ZERO);
        SkyOracles.addBandedClouds(rig);
        Material glowing = Props.pbr(rig.assets, ColorRGBA.White, 1, 0);
        glowing.setColor("Emissive", ColorRGBA.Gray);
        Props.add(rig.root, new Box(30, 1, 5), Props.unshaded(rig.assets, ColorRGBA.White), 0, 0, -20);
        Props.add(rig.root, new Box(30, 1, 5), glowing, 0, 0, 20);
        Spatial lit = Props.add(
                rig.root, new Box(30, 1, 3), Props.matte(rig.assets, ColorRGBA.White), 0, LAYER_HEIGHT + 1, 0);
        CloudShadowFilter shadows = new CloudShadowFilter();
        rig.exactFilters(shadows);
        for (boolean above : new boolean[] {true, false}) {
            shadows.setStrength(0);
            Pixels bare = rig.frame(0);
            shadows.setStrength(1);
            assertThat(rig.frame(0).minus(bare).max() == 0).isEqualTo(above);
            lit.move(0, -10, 0);
        }
    }

    @Test
    void theFlankTowardsTheSunIsTheBrightOne() {
        for (int side : new int[] {1, -1}) {
            Rig rig = Rig.offscreen(64, 64, true);
            SkyState sky = SkyOracles.plainSky(rig, 20, 180 - 90 * side);
            sky.setCloudMap(Props.texture((u, v) -> Props.grey(0.5f + 0.5f * FastMath.cos(8 * FastMath.TWO_PI * u))));
            sky.setCloudCover(0.55f);
            sky.setCloudWidth(2400);
            rig.camera.setFrustumPerspective(4, 1, 1, 10);
            double eastern =
                    rig.look(Vector3f.ZERO, new Vector3f(40, 1200, 1)).frame(0).mean();
            double western =
                    rig.look(Vector3f.ZERO, new Vector3f(-40, 1200, 1)).frame(0).mean();
            assertThat(side > 0 ? eastern / western : western / eastern).isGreaterThan(1.3);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.01f, 0.25f, 0.5f})
    void aboutItsCoverOfTheSkyHasCloud(float cover) {
        Rig rig = Rig.offscreen(200, 200, true).look(Vector3f.ZERO, direction(89, 0));
        SkyState sky = SkyOracles.plainSky(rig, 30, 0);
        sky.setCloudWidth(1100);
        sky.setCloudCover(cover);
        assertThat(cloudyPixels(rig, sky).cardinality() / 40_000f).isCloseTo(cover, within(0.07f));
    }

    @Test
    void aStormClosesTheSkyAndDimsTheSunAndLightningLightsTheCloudsInItsOwnFrame() {
        Rig rig = Rig.offscreen(48, 48, true).look(Vector3f.ZERO, direction(60, 0));
        SkyState sky = new SkyState();
        WeatherState weather = new WeatherState(WeatherPreset.clear());
        rig.states.attachAll(sky, weather);
        rig.step(0);
        float sunny = sky.getSun().getColor().g;
        weather.setPreset(WeatherPreset.storm());
        Stream.of(weather.getRainLayers(), weather.getPrecipitation(), weather.getLightning())
                .forEach(filter -> filter.setEnabled(false));
        Pixels closed = rig.frame(0);
        assertThat(sky.getSun().getColor().g).isLessThan(0.15f * sunny);
        assertThat(IntStream.range(0, closed.count())).allMatch(i -> closed.at(i).z < 1.7f * closed.at(i).x, "no blue");
        Environment.of(rig.renderManager).setLightning(1);
        assertThat(rig.frame(0).mean()).isGreaterThan(2 * closed.mean());
        Environment.of(rig.renderManager).setLightning(0);
        weather.getLightning().setEnabled(true);
        weather.getLightning().setColor(ColorRGBA.Red);
        weather.getLightning().setHeldFlash(1);
        Vector3f gain = rig.frame(0).minus(closed).center();
        assertThat(gain.x).as("a red flash").isGreaterThan(0.1f).isGreaterThan(20 * Math.abs(gain.z));
        weather.setEnabled(false);
        rig.step(0);
        assertThat(sky.getSun().getColor().g).isEqualTo(sunny);
    }

    /** Those that differ from the clear sky. */
    private static BitSet cloudyPixels(Rig rig, SkyState sky) {
        Pixels clouded = rig.frame(0);
        sky.setCloudCover(0);
        Pixels change = clouded.minus(rig.frame(0));
        BitSet cloudy = new BitSet();
        IntStream.range(0, change.count())
                .filter(i -> change.magnitude(i) > 0.004)
                .forEach(cloudy::set);
        return cloudy;
    }
}
