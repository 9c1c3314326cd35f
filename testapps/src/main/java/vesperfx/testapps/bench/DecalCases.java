package vesperfx.testapps.bench;

import com.jme3.bounding.BoundingSphere;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalFilter;
import vesperfx.testapps.scenes.Alley;
import vesperfx.testapps.scenes.Marks;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;

/** Decals against a stock quad for each, in a street that has afterlights. */
final class DecalCases {
    private static final int DECALS = 5000;
    private static final float SIZE = 0.3f;
    private static final Vector3f EYE = new Vector3f(0, 2.5f, 30);

    private DecalCases() {}

    static List<BenchCase> all() {
        return List.of(BenchCase.race("decals", false, DecalCases::street));
    }

    private static BenchCase.Field street(Arena arena) {
        Material look = Marks.crater(arena.assets());
        // The peer is a cut-out, which is the cheapest way for a quad to take afterlights. It has the same maps.
        Material stock = new Material(arena.assets(), "Common/MatDefs/Light/PBRLighting.j3md");
        for (String map : List.of("BaseColorMap", "NormalMap")) {
            stock.setTexture(map, look.getTextureParam(map).getTextureValue());
        }
        stock.setFloat("Metallic", 0);
        stock.setFloat("AlphaDiscardThreshold", 0.5f);
        Mesh quad = new CenterQuad(SIZE, SIZE);
        MikktspaceTangentGenerator.generate(quad);

        DecalFilter decals = new DecalFilter();
        Contestant peer = lit(arena);
        Camera camera = peer.viewPort().getCamera();
        Random random = new Random(1);
        for (int placed = 0; placed < DECALS; ) {
            int side = random.nextInt(3) - 1;
            float z = random.nextFloat(-10, 28);
            Vector3f point = side == 0
                    ? new Vector3f(random.nextFloat(-Alley.KERB, Alley.KERB), 0, z)
                    : new Vector3f(side * Alley.WALL, random.nextFloat(0.3f, 2.5f), z);
            camera.setPlaneState(0);
            if (camera.contains(new BoundingSphere(SIZE, point)) == Camera.FrustumIntersect.Inside) {
                Vector3f normal = side == 0 ? Vector3f.UNIT_Y : new Vector3f(-side, 0, 0);
                Decal decal = new Decal(look, point, normal, SIZE);
                decals.addDecal(decal);
                Geometry sticker = new Geometry("sticker", quad, stock);
                sticker.setLocalRotation(decal.getRotation());
                sticker.setLocalTranslation(point.add(normal.mult(0.005f)));
                peer.root().attachChild(sticker);
                placed++;
            }
        }
        return new BenchCase.Field(lit(arena), peer, lit(arena, decals));
    }

    private static Contestant lit(Arena arena, Filter... more) {
        Contestant contestant = arena.contestant(Alley.build(arena.assets()), EYE, new Vector3f(0, 0, 15), 0.1f, 200);
        contestant.root().addLight(Outdoors.NIGHT.light());
        AfterlightFilter afterlights = new AfterlightFilter();
        Street.lamps().forEach(afterlights::addLight);
        return LightCases.withFilters(
                arena,
                contestant,
                Stream.concat(Stream.of(afterlights), Stream.of(more)).toArray(Filter[]::new));
    }
}
