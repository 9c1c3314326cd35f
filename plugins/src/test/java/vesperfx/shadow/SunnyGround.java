package vesperfx.shadow;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.stream.IntStream;
import vesperfx.testing.Props;

/** That ground under a sun and a sky, with a filter for the shadows. */
abstract class SunnyGround extends Ground {
    static final int WIDTH = 240;
    static final int HEIGHT = 160;

    final DirectionalLight sun = new DirectionalLight(new Vector3f(1, -1.3f, -0.6f).normalizeLocal(), Props.grey(0.8f));
    final SunShadowFilter filter = Props.with(new SunShadowFilter(), made -> made.setResolution(512));

    SunnyGround() {
        super(WIDTH, HEIGHT);
        rig.root.addLight(sun);
        rig.root.addLight(new AmbientLight(Props.rgb(0.15f, 0.2f, 0.3f)));
        rig.root.addLight(Props.probe());
    }

    /** Puts a thing high up and off the screen, where it shades the origin. */
    final <S extends Spatial> S overhead(S caster) {
        caster.setLocalTranslation(sun.getDirection().mult(-40));
        rig.root.attachChild(caster);
        return caster;
    }

    final boolean shadesTheOrigin() {
        IntStream.range(0, 4).forEach(i -> rig.step(0));
        return rig.frame().center().x < 0.16f;
    }
}
