package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.texture.FrameBuffer;
import java.util.HashMap;
import java.util.Map;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.View;

/** The materials of a filter's further passes, each loaded when it is first drawn. */
final class Passes implements GpuResource {
    private final Map<String, Material> materials = new HashMap<>();

    static String path(String name) {
        return "VesperFX/MatDefs/camera/" + name + ".j3md";
    }

    /** How much of a shrunken picture the viewport covers: its last texels may reach past the edge. */
    static Vector2f extentOf(View view, FrameBuffer buffer, int shrink, Vector2f store) {
        return store.set((float) view.width() / buffer.getWidth(), (float) view.height() / buffer.getHeight())
                .divideLocal(shrink);
    }

    Material get(View view, String name) {
        Material material = materials.get(name);
        if (material == null) {
            material = new Material(view.assetManager(), path(name));
            materials.put(name, material);
        }
        return material;
    }

    @Override
    public void release() {
        materials.clear();
    }
}
