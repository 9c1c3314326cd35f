package vesperfx.testapps.doctor;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.DisplacementControl;
import vesperfx.terrain.ErosionState;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.SnowFilter;
import vesperfx.terrain.TerrainShadowFilter;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Cobbles;

/** The techniques of terrain. */
final class TerrainTrials {
    static final List<Trial> ALL = List.of(
            Trial.like(
                    "terrain",
                    game -> Trials.place(game, SmoothTerrain.of(pit(game))),
                    game -> Trials.place(game, pit(game))),
            Trial.over("far shadows", TerrainTrials::shadows, game -> Trials.place(game, pit(game))),
            Trial.over(
                    "displacement",
                    game -> Trials.head(game).addControl(new DisplacementControl(Cobbles.heights(), 0.8f)),
                    Trials::head),
            new Trial("snow", game -> game.add(new SnowFilter())),
            Trial.over("erosion", TerrainTrials::flood, game -> Trials.place(game, pit(game))));

    private TerrainTrials() {}

    private static TerrainQuad pit(Rehearsal game) {
        float[] heights = new float[33 * 33];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = 1 + 0.03f * FastMath.sqr(i % 33 - 16f) + 0.4f * (float) Math.floorDiv(1088 - i, 33);
        }
        TerrainQuad terrain = new TerrainQuad("pit", 17, 33, heights);
        terrain.setMaterial(Car.paint(game.assets(), ColorRGBA.Gray, 0.8f));
        terrain.setLocalScale(0.1f);
        return terrain;
    }

    private static void shadows(Rehearsal game) {
        TerrainQuad terrain = pit(game);
        Trials.place(game, terrain);
        terrain.addControl(new ApertureBaker(terrain).bake());
        game.add(new TerrainShadowFilter());
    }

    private static void flood(Rehearsal game) {
        TerrainQuad terrain = pit(game);
        Trials.place(game, terrain);
        ErosionState erosion = new ErosionState(terrain);
        erosion.getRules().setRainRate(0.2f);
        erosion.skip(40);
        game.getStateManager().attach(erosion);
    }
}
