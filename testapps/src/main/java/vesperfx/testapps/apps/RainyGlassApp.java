package vesperfx.testapps.apps;

import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import java.util.List;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.wet.LensDropsFilter;
import vesperfx.wet.MistFilter;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.RainyGlassFilter;
import vesperfx.wet.WetSurfaceFilter;
import vesperfx.wet.WiperControl;

/** The street from behind a window with wipers, whose drops throw shadows on the sill. */
final class RainyGlassApp implements TestApp {
    private static final float WIDTH = 1.3f;
    private static final float HEIGHT = 0.72f;

    @Override
    public void start(Show show) {
        WeatherScene.build(show);
        if (show.model() == null) {
            show.root().attachChild(Street.signs(show.assets()));
            show.view(new Vector3f(-0.6f, 1.5f, 19), new Vector3f(0.8f, 0.8f, 8));
        }
        Node window = new Node("window");
        Geometry pane = new Geometry("pane", new CenterQuad(WIDTH, HEIGHT));
        RainyGlassControl rain = RainyGlassControl.apply(show.assets(), pane);
        window.attachChild(pane);
        window.attachChild(frame(show));

        Node wiper = new Node("wiper");
        wiper.attachChild(new Geometry("blade", new Box(0.004f, 0.24f, 0.004f), paint(show, 0.02f)).move(0, 0.24f, 0));
        WiperControl swing = new WiperControl();
        swing.setOuterRadius(0.48f);
        swing.setSweep(-2.3f);
        wiper.addControl(swing);
        window.attachChild(wiper.rotate(0, 0, 1.3f).move(-0.3f, 0.02f - HEIGHT / 2, -0.01f));
        show.root().attachChild(window);
        WetSurfaceFilter.setReceiver(window, false);

        PointLight lamp = new PointLight(Vector3f.ZERO, new ColorRGBA(1.1f, 0.8f, 0.5f, 1), 8);
        window.addLight(lamp);
        rain.setShadowLight(lamp);
        show.whenPlaced(() -> {
            Camera camera = show.camera();
            window.lookAt(camera.getDirection().setY(0).negate(), Vector3f.UNIT_Y);
            window.setLocalTranslation(camera.getLocation()
                    .add(camera.getDirection().setY(0).normalizeLocal().multLocal(0.72f)));
            lamp.setPosition(window.localToWorld(new Vector3f(0.5f, 1.2f, -1.1f), null));
        });

        RainyGlassFilter glass = new RainyGlassFilter();
        LensDropsFilter lens = new LensDropsFilter();
        FilterOrder.insert(show.filters(), new WetSurfaceFilter(), new MistFilter(), lens);
        show.present(glass);
        show.offer(SettingsAccess.of(rain).list(), () -> {});
        show.offer(SettingsAccess.of(swing).list().subList(3, 6), () -> {});
        show.choose("Seen", List.of("window", "lens"), "window", name -> {
            lens.setEnabled(name.equals("lens"));
            window.setCullHint(name.equals("lens") ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
        });
    }

    private static Node frame(Show show) {
        Node frame = new Node("frame");
        frame.attachChild(new Geometry("sill", new Box(WIDTH, 0.02f, 0.3f)).move(0, -HEIGHT / 2, 0.3f));
        for (int side = -1; side <= 1; side += 2) {
            frame.attachChild(new Geometry("jamb", new Box(0.15f, HEIGHT, 0.01f))
                    .move((float) side * (WIDTH / 2 + 0.15f), 0, 0.01f));
        }
        frame.setMaterial(paint(show, 0.22f));
        return frame;
    }

    private static Material paint(Show show, float lightness) {
        Material paint = new Material(show.assets(), "Common/MatDefs/Light/Lighting.j3md");
        ColorRGBA color = new ColorRGBA(lightness, 0.7f * lightness, 0.5f * lightness, 1);
        paint.setBoolean("UseMaterialColors", true);
        paint.setColor("Diffuse", color);
        paint.setColor("Ambient", color);
        return paint;
    }
}
