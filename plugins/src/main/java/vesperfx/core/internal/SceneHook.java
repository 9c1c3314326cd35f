package vesperfx.core.internal;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;

/**
 * A geometry that draws nothing and calls back in its turn. Last in the sky bucket, its turn comes between the opaque
 * and the transparent objects. Its material has no technique, so passes that force one skip it.
 */
public final class SceneHook extends Geometry {
    public SceneHook(AssetManager assetManager, Runnable callback) {
        super("VesperFX scene effects", new Mesh());
        setMaterial(new Material(new MaterialDef(assetManager, "VesperFX scene effects")) {
            @Override
            public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
                callback.run();
            }
        });
        updateGeometricState();
    }
}
