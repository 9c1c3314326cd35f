package vesperfx.contract;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Spatial;
import java.util.function.Function;

/**
 * A spatial as the contract meets it: within 3 units of the origin, standing on y = 0.
 *
 * @param twin makes the same things of stock geometries, as the oracle
 */
record SpatialSubject(
        String name,
        Class<? extends Spatial> type,
        Function<AssetManager, Spatial> make,
        Function<AssetManager, Spatial> twin,
        Function<AssetManager, Spatial> empty) {}
