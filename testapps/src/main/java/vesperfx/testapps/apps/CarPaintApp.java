package vesperfx.testapps.apps;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.City;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.wet.Skyline;

/** Cars that mirror the city around them. */
final class CarPaintApp implements TestApp {
    /** A model smaller than this is a vehicle, and a larger one a place. */
    private static final float VEHICLE = 8;

    private static final Vector3f ROAD = new Vector3f(-2.6f, 0, 22);

    @Override
    public void start(Show show) {
        Spatial model = show.model();
        boolean isPlace = model != null && Models.bounds(model).getExtent(null).length() > VEHICLE;
        Spatial place = model != null && isPlace ? model : City.merged(show.assets());
        show.root().attachChild(place);
        Skyline skyline = Skyline.bake(place);

        Node cars = new Node("cars");
        if (model != null && !isPlace) {
            BoundingBox bounds = Models.bounds(model);
            float scale = 2.2f / bounds.getExtent(null).length();
            cars.attachChild(new Node("vehicle"));
            ((Node) cars.getChild(0))
                    .attachChild(model.move(bounds.getCenter().negate().addLocal(0, bounds.getYExtent(), 0)));
            cars.getChild(0).scale(scale);
        } else {
            cars.attachChild(Car.build(show.assets(), new ColorRGBA(0.35f, 0.01f, 0.01f, 1)));
        }
        cars.attachChild(
                Car.build(show.assets(), new ColorRGBA(0.01f, 0.04f, 0.2f, 1)).move(0.3f, 0, -6));
        if (isPlace) {
            show.whenPlaced(() -> cars.setLocalTranslation(groundAhead(show.camera(), place)));
        } else {
            cars.move(ROAD);
            show.view(ROAD.add(3.1f, 2.1f, 3.6f), ROAD.add(0, 0.6f, -0.6f));
        }
        cars.addControl(new Clockwork(time ->
                cars.getChild(1).setLocalTranslation(3, 0, 25 * FastMath.sin(0.2f * time - 0.35f))));
        show.root().attachChild(cars);
        show.root().setShadowMode(ShadowMode.CastAndReceive);
        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        sun.setDirection(
                new Vector3f(0.1f, -0.85f, 0.5f).normalizeLocal()); // along the street, so that it reaches the road
        show.filters().addFilter(Outdoors.shadows(show.assets(), sun));
        show.filters().addFilter(new FXAAFilter());
        paint(show, cars, skyline);
    }

    private static void paint(Show show, Node cars, Skyline skyline) {
        Settings settings = new Settings();
        settings.number("Coat", 0.12f, Range.between(0, 1));
        settings.number("Reach", 12, Range.between(1, 50));
        settings.count("Steps", 1, Range.between(1, 32));
        List<Material> paints = new ArrayList<>();
        cars.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part
                    && !"wheel".equals(part.getName())
                    && part.getMaterial().getMaterialDef().getMaterialParam("BaseColor") != null) {
                Material stock = part.getMaterial();
                Material paint = skyline.paint(show.assets(), stock);
                paints.add(paint);
                show.onSwitch(on -> part.setMaterial(on ? paint : stock));
            }
        });
        show.offer(settings.list(), () -> paints.forEach(settings::applyTo));
    }

    private static Vector3f groundAhead(Camera camera, Spatial place) {
        Vector3f ahead = camera.getLocation().add(camera.getDirection().mult(5));
        CollisionResults hits = new CollisionResults();
        place.collideWith(new Ray(ahead, Vector3f.UNIT_Y.negate()), hits);
        return hits.size() > 0 ? hits.getClosestCollision().getContactPoint() : ahead;
    }
}
