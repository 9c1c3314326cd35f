package vesperfx.sky;

import static java.util.Objects.requireNonNull;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * A sky with a time of day: scattering air, sun, moon, stars and a layer of cloud. It drives the scene's directional
 * and ambient light, gives PBR materials a probe of itself, and colours the fog. Clouds follow the weather and the
 * wind.
 *
 * <p>It attaches one node to the viewport's scene, takes the first {@code DirectionalLight} and {@code AmbientLight} of
 * that scene's root or its children, or adds its own, and puts everything back when it is disabled. It is exposed for a
 * game with no tone mapping. The air is always seen from the ground, and the clouds from below.
 *
 * <p>An application has one sky. While one state shows it, another only adds cloud shadows to its viewport.
 */
public final class SkyState extends FilterState {
    private static final Range SHARE = Range.between(0, 1);
    private static final Range SIZE = Range.between(0, 10).in("degrees").slidingTo(4);
    private static final Range LENGTH = Range.between(1, 1e6f).in("world units");

    private final Settings settings = new Settings();
    private final FloatSetting startHour = settings.number("Hour", 10, Timeline.HOURS);
    private final FloatSetting dayLength =
            settings.number("DayLength", 0, Range.between(0, 1e7f).in("seconds").slidingTo(240));
    private final FloatSetting cloudCover = settings.number("CloudCover", 0.35f, SHARE);
    private final FloatSetting cloudHeight = settings.number("CloudHeight", 1200, LENGTH.sliding(200, 4000));
    private final FloatSetting cloudWidth = settings.number("CloudWidth", 9000, LENGTH.sliding(1000, 20_000));
    private final FloatSetting cloudSpeed =
            settings.number("CloudSpeed", 6, Range.between(0, 10_000).slidingTo(100));
    private final FloatSetting heading =
            settings.number("Heading", 0, Range.between(0, 360).in("degrees"));
    private final FloatSetting moonPhase = settings.number("MoonPhase", 0.4f, SHARE);
    private final FloatSetting moonlight =
            settings.number("Moonlight", 1, Range.between(0, 100).slidingTo(3));
    private final FloatSetting sunSize = settings.number("SunSize", 1.4f, SIZE);
    private final FloatSetting moonSize = settings.number("MoonSize", 2.4f, SIZE);
    private final FloatSetting bounces =
            settings.number("MultipleScattering", 1, Range.between(0, 4).slidingTo(2));
    final ColorSetting groundColor = settings.color("GroundColor", new ColorRGBA(0.2f, 0.19f, 0.15f, 1));
    private final BooleanSetting hdr = settings.flag("Hdr", false);
    private final BooleanSetting probe = settings.flag("Probe", true);
    private final BooleanSetting fadesShadows = settings.flag("FadesShadows", true);

    private final CloudShadowFilter shadows = new CloudShadowFilter();
    private final LampSwitch lamps = new LampSwitch();
    private SkyTrack track = new SkyTrack();
    private @Nullable CloudMap cloudMap;
    private @Nullable SkySequence sequence;
    private @Nullable DirectionalLight sun;
    private @Nullable ShownSky shown;

    /** The hour runs on from its setting, which would box it in each frame. */
    private double hour = startHour.peek();

    private float hourSet = startHour.peek();

    /** Makes a morning sky for the application's main viewport. */
    public SkyState() {
        super(null);
        SettingsAccess.register(this, settings);
    }

    /** Makes a sky for another viewport, whose first scene must be a node. */
    public SkyState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
        SettingsAccess.register(this, settings);
    }

    /** Returns the time of day, in hours. */
    public float getHour() {
        return (float) presentHour();
    }

    /** Sets the time of day (0 to 24 hours, default 10). By default the sun rises at 6 and sets at 18. */
    public void setHour(float hours) {
        startHour.set(hours);
        hourSet = hours;
        hour = hours % 24;
    }

    /** Returns the time that a day takes. */
    public float getDayLength() {
        return dayLength.peek();
    }

    /** Sets the time that a day takes (0 to 10,000,000 seconds, default 0). At 0 the hour stands still. */
    public void setDayLength(float value) {
        dayLength.set(value);
    }

    /** Returns the share of the sky that has cloud. */
    public float getCloudCover() {
        return cloudCover.peek();
    }

    /** Sets about what share of the sky has cloud (0 to 1, default 0.35). The weather may cover more. */
    public void setCloudCover(float value) {
        cloudCover.set(value);
    }

    /** Returns the y of the layer of cloud. */
    public float getCloudHeight() {
        return cloudHeight.peek();
    }

    /** Sets the y of the layer of cloud (1 to 1,000,000 world units, default 1,200). */
    public void setCloudHeight(float value) {
        cloudHeight.set(value);
    }

    /** Returns the width after which the clouds repeat. */
    public float getCloudWidth() {
        return cloudWidth.peek();
    }

    /**
     * Sets the width after which the clouds repeat (1 to 1,000,000 world units, default 9,000). One is about a tenth
     * of it.
     */
    public void setCloudWidth(float value) {
        cloudWidth.set(value);
    }

    /** Returns the clouds' speed, as a factor on the wind. */
    public float getCloudSpeed() {
        return cloudSpeed.peek();
    }

    /** Sets the clouds' speed, as a factor on the environment's wind (0 to 10,000, default 6). */
    public void setCloudSpeed(float value) {
        cloudSpeed.set(value);
    }

    /** Returns the bearing to which north is turned. */
    public float getHeading() {
        return heading.peek();
    }

    /** Sets the bearing to which the sun's whole course is turned (0 to 360 degrees, default 0). */
    public void setHeading(float value) {
        heading.set(value);
    }

    /** Returns the moon's phase. */
    public float getMoonPhase() {
        return moonPhase.peek();
    }

    /**
     * Sets the share of a day by which the moon follows the sun (0 to 1, default 0.4). It is new at 0, and full at
     * 0.5.
     */
    public void setMoonPhase(float value) {
        moonPhase.set(value);
    }

    /** Returns the factor on the moon's light. */
    public float getMoonlight() {
        return moonlight.peek();
    }

    /** Sets a factor on the moon's light (0 to 100, default 1). */
    public void setMoonlight(float value) {
        moonlight.set(value);
    }

    /** Returns the width of the sun. */
    public float getSunSize() {
        return sunSize.peek();
    }

    /** Sets the width of the sun (0 to 10 degrees, default 1.4). The real one has 0.53. */
    public void setSunSize(float value) {
        sunSize.set(value);
    }

    /** Returns the width of the moon. */
    public float getMoonSize() {
        return moonSize.peek();
    }

    /** Sets the width of the moon (0 to 10 degrees, default 2.4). */
    public void setMoonSize(float value) {
        moonSize.set(value);
    }

    /** Returns the factor on light that is scattered more than once. */
    public float getMultipleScattering() {
        return bounces.peek();
    }

    /** Sets a factor on light that is scattered more than once (0 to 4, default 1). At 0 twilight is dark. */
    public void setMultipleScattering(float multipleScattering) {
        bounces.set(multipleScattering);
    }

    /** Returns the colour of the ground that lights the scene from below. */
    public ColorRGBA getGroundColor() {
        return groundColor.get();
    }

    /**
     * Sets the linear albedo of the ground that lights the scene from below (channels at least 0, default 0.2, 0.19,
     * 0.15).
     */
    public void setGroundColor(ColorRGBA value) {
        groundColor.set(value);
    }

    /** Returns whether the sky may be brighter than 1. */
    public boolean isHdr() {
        return hdr.peek();
    }

    /** Sets whether the sky may be brighter than 1, for a game that has tone mapping (default false). */
    public void setHdr(boolean value) {
        hdr.set(value);
    }

    /** Returns whether PBR materials get a probe of the sky. */
    public boolean isProbe() {
        return probe.peek();
    }

    /** Sets whether PBR materials get a probe of the sky (default true). It outweighs the game's own probes. */
    public void setProbe(boolean value) {
        probe.set(value);
    }

    /** Returns whether the sun's stock shadows fade with it. */
    public boolean isFadesShadows() {
        return fadesShadows.peek();
    }

    /** Sets whether the intensity of the sun's stock shadows in the viewport fades with that sun (default true). */
    public void setFadesShadows(boolean value) {
        fadesShadows.set(value);
    }

    /** Returns the course of the day, which may be edited in place. */
    public SkyTrack getTrack() {
        return track;
    }

    /** Sets the course of the day (by default the built-in one). It is not copied. */
    public void setTrack(SkyTrack track) {
        this.track = Checks.given("Track", track);
    }

    /** Returns the pictures that are shown in place of the scattering sky, or null. */
    public @Nullable SkySequence getSequence() {
        return sequence;
    }

    /** Shows pictures in place of the scattering sky; with null (the default) or an empty sequence, that sky again. */
    public void setSequence(@Nullable SkySequence sequence) {
        this.sequence = sequence;
    }

    /**
     * Takes the large shapes of the clouds from the red of a square picture that tiles, of at most 2,048 pixels. Cloud
     * forms first where it is brightest. Null (the default) gives the built-in ones.
     */
    public void setCloudMap(@Nullable Texture picture) {
        cloudMap = picture == null ? null : CloudMap.of(picture);
    }

    /** Returns the light that it drives, or null before it is shown if none was set. */
    public @Nullable DirectionalLight getSun() {
        return sun == null && shown != null ? shown.lights.sun : sun;
    }

    /**
     * Chooses the light to drive, which the game adds to its scene itself. With null (the default) it finds or adds
     * one.
     */
    public void setSun(@Nullable DirectionalLight light) {
        sun = light;
    }

    /** Returns the filter of the clouds' shadows. With that disabled, the sky needs no {@link FilterPostProcessor}. */
    public CloudShadowFilter getCloudShadows() {
        return shadows;
    }

    /** Returns whether the track has the lamps on at this hour. */
    public boolean areLampsOn() {
        return track.keys.get(track.keys.before(presentHour())).isLampsOn();
    }

    /** Adds a listener, which is told in this state's next update whether the lamps are on, and then of each change. */
    public void addLampListener(Consumer<Boolean> listener) {
        lamps.add(Checks.given("Listener", listener));
    }

    /** Removes a listener. One that the state does not have is ignored. */
    public void removeLampListener(Consumer<Boolean> listener) {
        lamps.remove(listener);
    }

    @Override
    public void update(float tpf) {
        FrameClock clock = SharedState.of(getApplication().getRenderManager()).clock();
        clock.tick(tpf);
        if (getDayLength() > 0) {
            hour = (presentHour() + 24 * clock.step() / getDayLength()) % 24;
        }
        show();
        if (shown != null) {
            environment().setHour(getHour());
        }
        lamps.set(areLampsOn());
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {shadows};
    }

    /** This runs after every state's update, so the weather has spoken, whichever was attached first. */
    @Override
    protected boolean isNeeded(ViewPort viewPort) {
        if (shown != null) {
            shown.update(this, cloudMap, viewPort);
        }
        if (!shadows.isEnabled()) {
            removeFilters();
        }
        return shadows.isEnabled();
    }

    @Override
    protected void onEnable() {
        show();
    }

    @Override
    protected void onDisable() {
        super.onDisable();
        hide();
    }

    /** The radiance on the screen of a physical one of 1, under a sun of irradiance 1. */
    float exposure() {
        return requireNonNull(shown).picture.exposure;
    }

    double presentHour() {
        if (startHour.peek() != hourSet) {
            setHour(startHour.peek());
        }
        return hour;
    }

    private void show() {
        CloudLayer clouds = CloudLayer.of(getApplication().getRenderManager());
        List<Spatial> scenes = viewPort().getScenes();
        if (!clouds.taken && !scenes.isEmpty()) {
            if (!(scenes.get(0) instanceof Node)) {
                throw new IllegalStateException(
                        "SkyState needs a Node as its viewport's first scene, but that is " + scenes.get(0));
            }
            shown = new ShownSky(getApplication(), (Node) scenes.get(0), sun);
            clouds.taken = true;
        } else if (shown != null) {
            shown.keepInScene(sun);
        }
    }

    private void hide() {
        if (shown != null) {
            shown.close();
            shown = null;
        }
    }
}
