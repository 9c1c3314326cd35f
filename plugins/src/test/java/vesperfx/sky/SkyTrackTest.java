package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;
import vesperfx.testing.SettingChecks;

class SkyTrackTest {
    @Test
    void amountsBlendByTheirLogarithmsAndTheSunByTheShortestWayAlsoAcrossMidnight() {
        SkyTrack track = new SkyTrack(new SkyKey());
        track.setKey(22, key(1e-4f, 350));
        track.setKey(2, key(1, 30));
        assertThat(track.removeKey(24)).isTrue();
        SkyKey midnight = track.sample(0);
        assertThat(midnight.getHaze()).isCloseTo(1e-2f, within(1e-7f));
        assertThat(midnight.getSunAzimuth()).isCloseTo(10, within(0.01f));
        assertThat(track.sample(23.5f).getSunAzimuth()).isCloseTo(5, within(0.01f));
    }

    @Property(tries = 100, seed = "3")
    void anyTwoSunsGiveOneOfUnitLengthThatMovesWithoutJumps(
            @ForAll @IntRange(min = -2, max = 2) int first,
            @ForAll @IntRange(min = -2, max = 2) int second,
            @ForAll @IntRange(max = 4) int bearing,
            @ForAll @FloatRange(max = 23.98f) float hour) {
        SkyTrack track = new SkyTrack(Props.with(key(1, 0), key -> key.setSunElevation(45 * first)));
        track.setKey(12, Props.with(key(1, 90 * bearing), key -> key.setSunElevation(45 * second)));
        Vector3f now = new Moment().sunAt(track, hour, new Vector3f());
        assertThat(now.length()).isCloseTo(1, within(1e-5f));
        assertThat(new Moment().sunAt(track, hour + 0.01, new Vector3f()).distance(now))
                .isLessThan(0.003f);
    }

    @Test
    void badKeysAreRefused() {
        SkyKey key = new SkyKey();
        SettingChecks.checkSetters(key, SettingsAccess.of(key));
        SkyTrack track = new SkyTrack(key);
        assertThatThrownBy(() -> track.setKey(25, key)).hasMessageContaining("Hour must be between 0 and 24");
        assertThatThrownBy(() -> track.setKey(1, null)).hasMessageContaining("Key must not be null");
        assertThatThrownBy(() -> track.removeKey(0)).hasMessageContaining("must keep one key");
    }

    @Test
    void everyValueSurvivesSaving() {
        SkyTrack track = new SkyTrack();
        SettingChecks.changeAll(track.getKey(12), SettingsAccess.of(track.getKey(12)));
        SkyTrack loaded = BinaryExporter.saveAndLoad(Gl.assets(true), track);
        assertThat(loaded.getHours()).isEqualTo(track.getHours());
        for (float hour : track.getHours()) {
            assertThat(SettingChecks.values(loaded.getKey(hour).settings))
                    .isEqualTo(SettingChecks.values(track.getKey(hour).settings));
        }
    }

    @Test
    void aStoredTrackOfVersionOneOpens() {
        SkyTrack stored = (SkyTrack) Gl.assets(true).loadAsset("stored/sky-track-1.j3o");
        assertThat(stored.getHours()).containsExactly(0, 18.5f);
        assertThat(stored.getKey(18.5f).getHaze()).isEqualTo(0.7f);
        assertThat(stored.getKey(18.5f).getCloudTint()).isEqualTo(ColorRGBA.Pink);
        assertThat(stored.getKey(18.5f).isLampsOn()).isTrue();
    }

    private static SkyKey key(float haze, float azimuth) {
        SkyKey key = new SkyKey();
        key.setHaze(haze);
        key.setSunElevation(0);
        key.setSunAzimuth(azimuth);
        return key;
    }
}
