package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Logger;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PbrMaterials;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.setting.Checks;

/** What the conversions of a model have in common. */
final class Models {
    private static final Logger LOGGER = Logger.getLogger(Models.class.getName());

    private Models() {}

    /** Its geometries that pass a test, the sky apart. */
    static List<Geometry> partsOf(Spatial model, Predicate<Geometry> test) {
        List<Geometry> parts = new ArrayList<>();
        Checks.given("model", model).depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry
                    && spatial.getQueueBucket() != Bucket.Sky
                    && test.test((Geometry) spatial)) {
                parts.add((Geometry) spatial);
            }
        });
        return parts;
    }

    /** The same for those that can be converted. If there is none, it throws an exception that says what was wanted. */
    static List<Geometry> convertible(Spatial model, Predicate<Geometry> test, String wanted) {
        List<Geometry> parts = partsOf(
                model,
                part -> PbrMaterials.isConvertible(part.getMaterial())
                        && !has(part, HairStyle.DEFINITION)
                        && test.test(part));
        if (parts.isEmpty()) {
            throw new IllegalArgumentException(
                    "'" + model.getName() + "' has no geometry with a PBRLighting or a Lighting material" + wanted);
        }
        for (Geometry part : parts) {
            if (part.isGrouped() || part instanceof PieceGeometry) {
                throw new IllegalArgumentException("'" + part.getName()
                        + "' is batched, instanced, clutter or progressive; convert it before that");
            }
        }
        return parts;
    }

    /** Those of a character that can be converted. Its eyes stay eyes. */
    static List<Geometry> bodyOf(Spatial model) {
        return convertible(model, part -> !has(part, Eyes.DEFINITION), "");
    }

    static boolean has(Geometry part, String definition) {
        return part.getMaterial() != null
                && definition.equals(part.getMaterial().getMaterialDef().getAssetName());
    }

    /** Gives each part a new material. Parts with equal keys share one. Returns the materials. */
    static List<Material> convert(
            List<Geometry> parts, Function<Geometry, Object> key, Function<Geometry, Material> make) {
        IdentityHashMap<Material, Map<Object, Material>> made = new IdentityHashMap<>();
        List<Material> materials = new ArrayList<>();
        List<Material> chosen = new ArrayList<>();
        for (Geometry part : parts) {
            chosen.add(made.computeIfAbsent(part.getMaterial(), unused -> new HashMap<>())
                    .computeIfAbsent(key.apply(part), unused -> {
                        materials.add(make.apply(part));
                        return materials.get(materials.size() - 1);
                    }));
        }
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).setMaterial(chosen.get(i));
        }
        return materials;
    }

    /** Converts each material of some parts once, and returns the new ones. */
    static List<Material> convert(AssetManager assets, List<Geometry> parts, String definition) {
        return convert(parts, part -> "", part -> converted(assets, part, definition));
    }

    /** A part's material in another definition. A material has one idea, so that of another of ours is lost. */
    static Material converted(AssetManager assets, Geometry part, String definition) {
        String present = String.valueOf(part.getMaterial().getMaterialDef().getAssetName());
        if (present.startsWith("VesperFX/") && !present.equals(definition)) {
            LOGGER.warning("'" + part.getName() + "' had " + present + ", which " + definition + " replaces");
        }
        return PbrMaterials.convert(assets, part.getMaterial(), definition);
    }

    /** The first three components of each element; none, for a buffer that the mesh lacks. */
    static Vector3f[] vectors(Mesh mesh, VertexBuffer.Type type) {
        return mesh.getBuffer(type) == null ? new Vector3f[0] : vectors(mesh.getBuffer(type));
    }

    static Vector3f[] vectors(VertexBuffer buffer) {
        float[] floats = Meshes.floats(buffer);
        int stride = buffer.getNumComponents();
        Vector3f[] vectors = new Vector3f[floats.length / stride];
        Arrays.setAll(vectors, i -> new Vector3f(floats[i * stride], floats[i * stride + 1], floats[i * stride + 2]));
        return vectors;
    }

    static void ensureTangentsForBumps(List<Geometry> parts) {
        parts.stream()
                .filter(part -> part.getMaterial().getParam("NormalMap") != null)
                .forEach(Models::ensureTangents);
    }

    /** Makes tangents for a mesh of triangles that has none, but has normals and UVs. */
    static void ensureTangents(Geometry part) {
        Mesh mesh = part.getMesh();
        if (mesh.getBuffer(VertexBuffer.Type.Tangent) == null
                && mesh.getBuffer(VertexBuffer.Type.Normal) != null
                && mesh.getBuffer(VertexBuffer.Type.TexCoord) != null
                && mesh.getMode() == Mesh.Mode.Triangles) {
            MikktspaceTangentGenerator.generate(part);
            if (mesh.getBuffer(VertexBuffer.Type.BindPosePosition) != null
                    && mesh.getBuffer(VertexBuffer.Type.BindPoseTangent) == null) {
                // Software skinning starts from it.
                mesh.setBuffer(
                        VertexBuffer.Type.BindPoseTangent, 4, Meshes.floats(mesh.getBuffer(VertexBuffer.Type.Tangent)));
                mesh.getBuffer(VertexBuffer.Type.BindPoseTangent).setUsage(VertexBuffer.Usage.CpuOnly);
            }
        }
    }
}
