package vesperfx.progressive;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** The parts of a model that is being read: the look and the attributes of each. */
final class PartList {
    final List<Geometry> looks = new ArrayList<>();

    private final List<Integer> masks = new ArrayList<>();

    int[] masks() {
        return masks.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Surveys the parts' UVs, and gives their looks the normal maps that those allow. */
    Charts bakeNormals(Charts.Soups soups) {
        Charts charts = new Charts(masks(), part -> isLit(looks.get(part).getMaterial()), soups);
        for (int part = 0; part < looks.size(); part++) {
            TextureSlot.setBakedNormals(looks.get(part), charts.mapOf(part));
        }
        return charts;
    }

    /** Geometries that look alike become one part. Blended ones stay apart, so that the engine can still sort them. */
    int partFor(Geometry geometry) {
        int mask = 0;
        for (Attribute attribute : Attribute.values()) {
            mask |= geometry.getMesh().getBuffer(ChunkMeshes.typeOf(attribute)) != null ? attribute.bit() : 0;
        }
        Material material = geometry.getMaterial();
        mask |= isLit(material) ? Attribute.NORMAL.bit() : 0;
        Bucket bucket = geometry.getQueueBucket() == Bucket.Opaque ? Bucket.Inherit : geometry.getQueueBucket();
        ShadowMode shadows = ShadowMode.Inherit;
        for (Spatial at = geometry; at != null && shadows == ShadowMode.Inherit; at = at.getParent()) {
            shadows = at.getLocalShadowMode();
        }
        for (int part = 0;
                part < looks.size() && material.getAdditionalRenderState().getBlendMode() == BlendMode.Off;
                part++) {
            Geometry look = looks.get(part);
            if (masks.get(part) == mask
                    && look.getLocalQueueBucket() == bucket
                    && look.getLocalShadowMode() == shadows
                    && Looks.haveSameUserData(look, geometry)
                    && areAlike(look.getMaterial(), material)) {
                return part;
            }
        }
        looks.add(Part.look(geometry.getName(), material, bucket, shadows));
        Looks.copyUserData(geometry, looks.get(looks.size() - 1));
        masks.add(mask);
        return looks.size() - 1;
    }

    private static boolean areAlike(Material first, Material second) {
        return first.getMaterialDef()
                        .getAssetName()
                        .equals(second.getMaterialDef().getAssetName())
                && first.getAdditionalRenderState().equals(second.getAdditionalRenderState())
                && first.getParams().size() == second.getParams().size()
                && first.getParams().stream()
                        .allMatch(parameter -> parameter.equals(second.getParam(parameter.getName())));
    }

    private static boolean isLit(Material material) {
        return material.getMaterialDef().getAssetName().endsWith("Lighting.j3md");
    }
}
