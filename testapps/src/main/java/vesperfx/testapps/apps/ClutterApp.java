package vesperfx.testapps.apps;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterKind;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.testapps.scenes.Alley;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Litter, posters and weeds on a street, or on a model. */
final class ClutterApp implements TestApp {
    @Override
    public void start(Show show) {
        List<ClutterKind> grass = BuiltInKinds.grass();
        ClutterSprayer litter = new ClutterSprayer();
        litter.add(BuiltInKinds.leaves(), 8);
        litter.add(BuiltInKinds.pebbles(show.assets()), 1.5f);
        litter.add(BuiltInKinds.paper(), 0.7f);
        litter.add(grass, 0.4f);
        litter.add(BuiltInKinds.posters(), 1);
        litter.setClumping(0.9f);
        litter.setMinScale(0.55f);
        litter.setMaxScale(1.1f);
        litter.setWallDensity(0);

        Spatial model = show.model();
        Spatial street = model != null ? model : Alley.build(show.assets());
        if (model == null) {
            show.root().attachChild(street);
            show.view(new Vector3f(-0.8f, 1.7f, 22), new Vector3f(2.2f, 0.5f, 15));
            litter.setDensity(14);
            litter.setMask((x, y, z) -> y > 1 ? 0 : Math.abs(Math.abs(x) - Alley.KERB + 0.2f) < 0.25f ? 1 : 0.22f);
        }
        ClutterNode clutter = litter.spray(show.assets(), street);
        show.present(clutter);

        ClutterSprayer posters = new ClutterSprayer(litter.getKinds());
        posters.setDensity(0);
        posters.setWallDensity(0.7f);
        posters.setMinScale(0.7f);
        posters.setMaxScale(1);
        posters.setMaxHeight(streetLevel(clutter) + 2.3f);
        posters.spray(street, clutter);

        if (model == null) {
            ClutterSprayer weeds = new ClutterSprayer(grass);
            weeds.setDensity(22);
            weeds.setClumping(1);
            weeds.setMinScale(0.4f);
            weeds.setMask((x, y, z) -> y < 1 && Math.abs(x) > Alley.WALL - 0.25f ? 1 : 0);
            weeds.spray(street, clutter);
        }

        litter.setMask(null);
        litter.setWallDensity(0.2f);
        show.setBrush("spray, erase", (point, erase) -> {
            if (erase) {
                clutter.removeWithin(point, 1);
            } else {
                litter.setRegion(new BoundingSphere(1, point));
                litter.setSeed(litter.getSeed() + 1);
                litter.spray(street, clutter);
            }
        });
        show.root().setShadowMode(ShadowMode.CastAndReceive);
        show.filters().addFilter(Outdoors.shadows(show.assets(), Outdoors.DAY.surround(show.assets(), show.root())));
        show.filters().addFilter(new FXAAFilter());
    }

    /** The height under which a fifth of the litter lies; the rest may be on ledges and roofs. */
    private static float streetLevel(ClutterNode litter) {
        double[] heights = litter.findWithin(Vector3f.ZERO, Float.MAX_VALUE).stream()
                .mapToDouble(instance -> instance.getTransform().getTranslation().y)
                .sorted()
                .toArray();
        return heights.length == 0 ? 0 : (float) heights[heights.length / 5];
    }
}
