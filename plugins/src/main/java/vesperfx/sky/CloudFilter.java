package vesperfx.sky;

import static java.util.Objects.requireNonNull;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture3D;
import org.jspecify.annotations.Nullable;
import vesperfx.core.QuickNoise;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.light.Daylight;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Draws the scene's {@link CloudControl}s, as soft sprites that sink into hills and thin out around the camera. They
 * take the scene's sun and ambient light, lightning and fog, and their rims glow against the sun. It needs no {@link
 * SkyState}.
 *
 * <p>They are drawn at half size, after the fog and before the transparent objects, which always lie over them. They
 * cast no shadows, and the camera's far plane does not cut them.
 */
public final class CloudFilter extends SurfaceFilter {
    private static final Range SHARE = Range.between(0, 1);

    private final FloatSetting glow =
            settings.number("Glow", 0.7f, Range.between(0, 100).slidingTo(4));
    private final FloatSetting glowThreshold = settings.number("GlowThreshold", 0.55f, SHARE);
    private final FloatSetting glowSoftness = settings.number("GlowSoftness", 0.45f, Range.between(0.001f, 1));
    private final FloatSetting roughness = settings.number("Roughness", 0.6f, SHARE);

    private final Puffs puffs = new Puffs();
    private final Rects sprites = own(new Rects());
    private final Rects whole = own(new Rects());
    private final Target heap = own(new Target(null, Format.RGBA16F));
    private final Vector3f toSun = new Vector3f();
    private final Vector3f sunlight = new Vector3f();
    private final Vector3f ambient = new Vector3f();
    private @Nullable Material pass;

    /** Makes clouds with ragged edges and bright rims. */
    public CloudFilter() {
        super("CloudFilter", Stage.CLOUDS, "VesperFX/MatDefs/sky/Rims.j3md", Input.DEPTH);
    }

    /** Returns the brightness of rims against the sun. */
    public float getGlow() {
        return glow.peek();
    }

    /** Sets the brightness of rims against the sun (0 to 100 times that sun, default 0.7). */
    public void setGlow(float value) {
        glow.set(value);
    }

    /** Returns the opacity at which a rim's glow is half gone. */
    public float getGlowThreshold() {
        return glowThreshold.peek();
    }

    /** Sets the opacity, of all the sprites together, at which a rim's glow is half gone (0 to 1, default 0.55). */
    public void setGlowThreshold(float value) {
        glowThreshold.set(value);
    }

    /** Returns the span of opacity over which the glow goes. */
    public float getGlowSoftness() {
        return glowSoftness.peek();
    }

    /** Sets the opacity on each side of the threshold over which the glow goes (0.001 to 1, default 0.45). */
    public void setGlowSoftness(float value) {
        glowSoftness.set(value);
    }

    /** Returns how ragged sprites are. */
    public float getRoughness() {
        return roughness.peek();
    }

    /** Sets how ragged sprites are (0 to 1, default 0.6). At 0 they are smooth balls. */
    public void setRoughness(float value) {
        roughness.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(
                view.renderManager().getRenderer(),
                getName(),
                Caps.FloatTexture,
                Caps.MeshInstancing,
                Caps.FloatColorBufferRGBA);
        pass = new Material(view.assetManager(), "VesperFX/MatDefs/sky/Puff.j3md");
        pass.setTexture(
                "Noise",
                SharedState.of(view.renderManager()).get(Texture3D.class, unused -> QuickNoise.createTexture()));
    }

    @Override
    protected boolean hasWork(View view) {
        puffs.gather(view);
        return puffs.count() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        findLight(view);
        Material sprite = requireNonNull(pass);
        bindInputs(sprite);
        sprite.setVector3("ToSun", toSun);
        sprite.setVector3("Sunlight", sunlight);
        sprite.setVector3("Ambient", ambient);
        sprites.upload(puffs.records, puffs.length());
        sprites.select(sprite, 0, puffs.count());
        view.bindCleared(heap.borrowed(view, 2));
        sprites.draw(view.renderManager(), sprite);

        effect.setTexture("Heap", heap.color(0));
        effect.setVector3("ToSun", toSun);
        effect.setVector3("Sunlight", sunlight);
    }

    @Override
    protected void blend(View view, Material effect) {
        whole.upload(puffs.area, 4);
        whole.select(effect, 0, 1);
        whole.draw(view.renderManager(), effect);
    }

    /** A game with no lights gets plain daylight from above. */
    private void findLight(View view) {
        Daylight daylight = view.lights().daylight();
        daylight.sunlight(sunlight);
        daylight.surroundings(0, ambient);
        toSun.set(0, 1, 0);
        if (!daylight.suns.isEmpty()) {
            toSun.set(((DirectionalLight) daylight.suns.get(0)).getDirection()).negateLocal();
        } else if (view.lights().isUnlit()) {
            sunlight.set(1, 1, 1);
            ambient.set(0.35f, 0.38f, 0.45f);
        }
        SharedSky.of(view.renderManager()).addFlash(0.6f, ambient);
    }
}
