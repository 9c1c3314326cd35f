package vesperfx.testapps.apps;

import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.decal.BlobShadowControl;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalControl;
import vesperfx.decal.DecalFilter;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Marks;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Paint, craters, puddles and a rune on a street or a model, and a bouncing ball with a blob shadow. */
final class DecalsApp implements TestApp {
    private static final List<ColorRGBA> PAINTS = List.of(
            new ColorRGBA(0.8f, 0.04f, 0.2f, 1),
            new ColorRGBA(0.9f, 0.6f, 0.02f, 1),
            new ColorRGBA(0.03f, 0.4f, 0.8f, 1));

    @Override
    public void start(Show show) {
        DecalFilter decals = new DecalFilter();
        show.present(decals);
        show.filters().addFilter(new FXAAFilter());
        show.attach(new AfterlightState());
        Spatial scene = show.model();
        if (scene == null) {
            scene = Street.build(show.assets());
            show.root().attachChild(scene);
            show.view(new Vector3f(-1.2f, 2.1f, 21), new Vector3f(1.2f, 0.6f, 13));
            Street.lamps().forEach(scene::addLight);
            furnish(show, decals);
        } else {
            Lamps.light(scene);
        }
        Outdoors.DUSK.surround(show.assets(), show.root());

        Material paint = Marks.paint(show.assets());
        Material crater = Marks.crater(show.assets());
        Random random = new Random(4);
        Spatial target = scene;
        show.whenPlaced(() -> {
            for (int i = 0; i < 45; i++) {
                Vector2f pixel = new Vector2f(
                        random.nextFloat(show.camera().getWidth()),
                        random.nextFloat(show.camera().getHeight()));
                Vector3f towards = show.camera().getWorldCoordinates(pixel, 0.9f);
                mark(i % 3 == 0 ? paint : crater, target, show.camera().getLocation(), towards, random)
                        .ifPresent(decals::addDecal);
            }
        });
        show.setBrush("paint, erase", (point, erase) -> {
            if (erase) {
                decals.getDecals().stream()
                        .filter(decal -> decal.getPosition().distance(point) < 1)
                        .forEach(decals::removeDecal);
            } else {
                mark(paint, target, show.camera().getLocation(), point, random).ifPresent(decal -> {
                    decal.setLifetime(12);
                    decals.addDecal(decal);
                });
            }
        });
    }

    private static Optional<Decal> mark(Material look, Spatial scene, Vector3f from, Vector3f towards, Random random) {
        CollisionResults hits = new CollisionResults();
        scene.collideWith(new Ray(from, towards.subtract(from).normalizeLocal()), hits);
        return Optional.ofNullable(hits.getClosestCollision()).map(hit -> {
            float size = Math.min(1.5f, hit.getDistance() * random.nextFloat(0.07f, 0.16f));
            Decal decal = new Decal(look, hit.getContactPoint(), hit.getContactNormal(), size);
            decal.place(hit.getContactPoint(), hit.getContactNormal(), random.nextFloat(FastMath.TWO_PI));
            boolean glossy = look.<Float>getParamValue("Roughness") < 0.5f;
            decal.setTint(glossy ? PAINTS.get(random.nextInt(PAINTS.size())) : ColorRGBA.White);
            return decal;
        });
    }

    private static void furnish(Show show, DecalFilter decals) {
        Material stripe = Marks.stripe(show.assets());
        for (int i = 0; i < 5; i++) {
            Decal crossing = new Decal(stripe, new Vector3f(0.9f * (float) i - 1.8f, 0, 12.5f), Vector3f.UNIT_Y, 1);
            crossing.setSize(new Vector3f(0.55f, 2.6f, 0.2f));
            decals.addDecal(crossing);
        }
        Material puddle = Marks.puddle(show.assets());
        decals.addDecal(new Decal(puddle, new Vector3f(1.3f, 0, 14.4f), Vector3f.UNIT_Y, 3));
        decals.addDecal(new Decal(puddle, new Vector3f(-1.8f, 0, 17), Vector3f.UNIT_Y, 2.4f));

        Node rune = new Node("rune");
        rune.move(2.2f, 0, 16.6f)
                .addControl(
                        new DecalControl(new Decal(Marks.rune(show.assets()), Vector3f.ZERO, Vector3f.UNIT_Y, 1.8f)));
        rune.addControl(new Clockwork(time -> rune.setLocalRotation(new Quaternion().fromAngles(0, 0.3f * time, 0))));
        show.root().attachChild(rune);

        Material rubber = new Material(show.assets(), "Common/MatDefs/Light/PBRLighting.j3md");
        rubber.setColor("BaseColor", new ColorRGBA(0.9f, 0.3f, 0.03f, 1));
        rubber.setFloat("Metallic", 0);
        rubber.setFloat("Roughness", 0.5f);
        Geometry ball = new Geometry("ball", new Sphere(24, 32, 0.3f), rubber);
        BlobShadowControl shadow = new BlobShadowControl();
        ball.addControl(shadow);
        ball.addControl(new Clockwork(time -> ball.setLocalTranslation(
                2 * FastMath.sin(0.4f * time), 0.3f + 1.2f * Math.abs(FastMath.sin(2.5f * time + 0.15f)), 16.2f)));
        DecalFilter.setReceiver(ball, false);
        show.root().attachChild(ball);
        show.offer(SettingsAccess.of(shadow).list(), () -> {});
    }
}
