package vesperfx.testapps.apps;

import com.jme3.anim.AnimComposer;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Studio;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.UsageException;

/** One subject twice in the studio: stock on the left, and on the right for an app to convert. Off, both are stock. */
final class Sitting {
    /** In degrees. A long lens sees both from nearly the same side. */
    private static final float PORTRAIT = 27;

    final Spatial ours;
    final DirectionalLight key;
    final SunShadowFilter shadows;

    /** Half the diagonal of its bounds. */
    final float size;

    private final Show show;

    Sitting(Show show, Function<AssetManager, Spatial> builtIn) {
        this.show = show;
        Spatial model = show.model();
        ours = model == null ? builtIn.apply(show.assets()) : model;
        Lamps.takeFrom(ours);
        ours.setShadowMode(ShadowMode.CastAndReceive);
        Studio.addTangents(ours);
        show.root().attachChild(ours);
        show.root().updateGeometricState();
        BoundingBox bounds = Models.bounds(ours);
        size = bounds.getExtent(null).length();
        float apart = 2.2f * bounds.getXExtent();
        Spatial instead = ours.clone();
        Spatial beside = ours.clone().move(-apart, 0, 0);
        show.root().attachChild(instead);
        show.root().attachChild(beside);
        Stream.of(ours, instead, beside).forEach(Sitting::animate);
        show.onSwitch(on -> {
            ours.setCullHint(on ? CullHint.Inherit : CullHint.Always);
            instead.setCullHint(on ? CullHint.Always : CullHint.Inherit);
        });
        Vector3f middle = bounds.getCenter().add(-apart / 2, 0, 0);
        float far = Math.max(4.7f * bounds.getYExtent(), 2.45f * apart) + 0.6f * bounds.getZExtent();
        show.view(middle.add(0, 0.12f * far, far), middle);
        show.whenPlaced(() -> show.camera().setFov(PORTRAIT));
        key = Studio.surround(show.assets(), show.root());
        shadows = new SunShadowFilter(key);
        shadows.setDistance(2 * far);
        shadows.setCascades(2);
        shadows.setPenumbraWidth(size / 100);
        shadows.setFollowsMaterials(true);
        show.filters().addFilter(shadows);
        show.filters().addFilter(new FXAAFilter());
    }

    /** Puts the key light on sliders, at so many degrees. */
    void light(float elevation, float bearing) {
        SunAngles.offer(show, key, elevation, bearing);
    }

    /** Runs a conversion, and makes its refusal the command line's. */
    static <T> T converting(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }

    private static void animate(Spatial model) {
        model.depthFirstTraversal(part -> {
            AnimComposer composer = part.getControl(AnimComposer.class);
            if (composer != null) {
                composer.getAnimClipsNames().stream()
                        .sorted()
                        .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*(run|walk).*"))
                        .findFirst()
                        .ifPresent(composer::setCurrentAction);
            }
        });
    }
}
