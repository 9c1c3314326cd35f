package vesperfx.testapps.scenes;

import com.jme3.light.Light;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.clutter.ClutterMask;
import vesperfx.decal.Decal;

/**
 * What a game has before it adds any effect.
 *
 * @param scene all but the statue and the lamps
 * @param houses the walls of the scene's "facades" again, blank and not attached: a node for each district, with a
 *     geometry for each house
 * @param lamps too many for the scene graph
 * @param ground the part of the scene that is worth littering
 * @param gutters where on it litter gathers
 * @param statue a dense model, in its place but not attached
 * @param panes flat geometries of the scene that are to be glass
 * @param cars what stands or drives in the rain, and throws spray
 * @param marks paint, and damage to the road
 * @param tour places for a camera, each followed by what it looks at
 */
public record Town(
        Spatial scene,
        Node houses,
        List<Light> lamps,
        Spatial ground,
        ClutterMask gutters,
        Spatial statue,
        List<Geometry> panes,
        Spatial cars,
        List<Decal> marks,
        List<Vector3f> tour) {}
