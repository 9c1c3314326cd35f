package vesperfx.testapps.apps;

import com.jme3.scene.Node;
import com.jme3.terrain.geomipmap.TerrainQuad;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.terrain.ErosionState;
import vesperfx.terrain.SpringControl;
import vesperfx.terrain.Stamps;
import vesperfx.testapps.shell.Show;

/** Springs and rain on the mountains. The mouse pours water and digs. */
final class ErosionApp extends MountainScene {
    private static final int HEAD_START = Integer.getInteger("vesperfx.erosion", 700);

    @Override
    public void start(Show show) {
        TerrainQuad terrain = terrain(show);
        light(show, 38, 120);
        ErosionState erosion = Sitting.converting(() -> new ErosionState(terrain));
        erosion.getRules().setRainRate(0.0003f);
        erosion.getTerrain().getMaterial().setTexture("AlphaMap", erosion.getLayerMap());
        for (int i = 0; i < 3; i++) {
            Node spring = new Node("spring");
            spring.setLocalTranslation(-330f + 290f * (float) i, 0, 380f - 150f * (float) i);
            spring.addControl(new SpringControl(120));
            show.root().attachChild(spring);
        }
        erosion.skip(HEAD_START);
        show.present(erosion);
        show.offer(SettingsAccess.of(erosion).list(), () -> {});
        show.offer(SettingsAccess.of(erosion.getRules()).list(), () -> {});
        show.setBrush("pour, dig", (point, erase) -> {
            if (erase) {
                Stamps.dig(erosion.getTerrain(), point, 30, 1);
            } else {
                erosion.pour(point, 25, 400);
            }
        });
        show.setKey("write the heights back", erosion::writeBack);
    }
}
