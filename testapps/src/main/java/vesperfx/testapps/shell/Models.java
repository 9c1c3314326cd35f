package vesperfx.testapps.shell;

import static java.util.Objects.requireNonNull;

import com.jme3.anim.SkinningControl;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.asset.TextureKey;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.texture.Texture;
import com.jme3.util.BufferUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.progressive.ProgressiveFile;
import vesperfx.progressive.ProgressiveNode;

/** Loads the file of {@code --model}. */
public final class Models {
    private static final List<String> EXTENSIONS = List.of("gltf", "glb", "obj", "j3o", "vpb");

    private Models() {}

    /** Returns a model that has something to draw, or throws {@link UsageException} with the cause. */
    public static Spatial load(Path file) {
        return load(file, new DesktopAssetManager(true));
    }

    /** The same. Models that one asset manager loads share the textures that they have in common. */
    public static Spatial load(Path file, AssetManager assets) {
        checkExists(file);
        if (!EXTENSIONS.contains(new ModelKey(file.toString()).getExtension())) {
            throw refusal(file, "its name must end in one of " + String.join(", ", EXTENSIONS));
        }
        Spatial model;
        try {
            model = read(file.toRealPath(), assets);
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw refusal(file, explain(e));
        }
        if (model.getVertexCount() == 0) {
            throw refusal(file, "it has no geometry");
        }
        model.updateLogicalState(0);
        model.depthFirstTraversal(Models::fitBoundToPose);
        model.updateGeometricState();
        if (!Float.isFinite(bounds(model).getExtent(null).length())) {
            throw refusal(file, "it has a position that is NaN or infinite");
        }
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry && !(geometry instanceof PieceGeometry)) {
                Meshes.addMissingNormals(geometry.getMesh());
            }
        });
        return model;
    }

    /** Loads a picture, with its bottom row first, or throws {@link UsageException} with the cause. */
    public static Texture picture(Path file) {
        checkExists(file);
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(requireNonNull(file.toAbsolutePath().getParent()).toString(), FileLocator.class);
        try {
            return assets.loadTexture(new TextureKey(String.valueOf(file.getFileName()), true));
        } catch (RuntimeException | OutOfMemoryError e) {
            throw refusal(file, explain(e));
        }
    }

    /** Opens a baked file to be streamed. */
    public static ProgressiveNode stream(Path file, Class<? extends AssetLocator> locator) {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(requireNonNull(file.toAbsolutePath().getParent()).toString(), locator);
        try {
            return ProgressiveFile.stream(assets, String.valueOf(file.getFileName()));
        } catch (RuntimeException e) {
            throw refusal(file, explain(e));
        }
    }

    /** Returns a model as progressive buffers, which it may be already, or throws {@link UsageException}. */
    public static ProgressiveNode progressive(Spatial model) {
        try {
            return model instanceof ProgressiveNode baked ? baked : ProgressiveNode.of(model);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The world bounds of all but the sky, and never of size zero. */
    public static BoundingBox bounds(Spatial scene) {
        List<BoundingVolume> parts = new ArrayList<>();
        scene.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry
                    && spatial.getQueueBucket() != Bucket.Sky
                    && spatial.getWorldBound() != null) {
                parts.add(spatial.getWorldBound());
            }
        });
        BoundingBox box =
                new BoundingBox(parts.isEmpty() ? Vector3f.ZERO : parts.get(0).getCenter(), 1e-4f, 1e-4f, 1e-4f);
        parts.forEach(box::mergeLocal);
        return box;
    }

    private static void checkExists(Path file) {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, Files.isDirectory(file) ? "it is a folder" : "there is no such file");
        }
    }

    private static Spatial read(Path file, AssetManager assets) {
        assets.registerLoader(ProgressiveFile.class, "vpb");
        // A model may refer to files beside it, above it, or, as a j3o does, under some folder above it.
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            assets.registerLocator(folder.toString(), ModelFileLocator.class);
        }
        String key = requireNonNull(file.getRoot()).relativize(file).toString().replace(File.separatorChar, '/');
        return assets.loadModel(key);
    }

    /** A skinned mesh has the bound of its bind pose, which can be far from where it is drawn. */
    private static void fitBoundToPose(Spatial spatial) {
        SkinningControl skinning = spatial.getControl(SkinningControl.class);
        if (skinning == null) {
            return;
        }
        Matrix4f[] joints = skinning.getArmature().computeSkinningMatrices();
        spatial.depthFirstTraversal(part -> {
            if (part instanceof Geometry geometry
                    && geometry.getMesh().getBuffer(VertexBuffer.Type.BoneIndex) != null) {
                Mesh mesh = geometry.getMesh();
                IndexBuffer bones = IndexBuffer.wrapIndexBuffer(
                        mesh.getBuffer(VertexBuffer.Type.BoneIndex).getData());
                Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
                Arrays.setAll(points, i -> joints[Math.min(bones.get(4 * i), joints.length - 1)].mult(points[i]));
                BoundingBox box = new BoundingBox();
                box.computeFromPoints(BufferUtils.createFloatBuffer(points));
                geometry.setModelBound(box);
            }
        });
    }

    private static String explain(Throwable problem) {
        Throwable cause = problem.getCause();
        String message = problem.getMessage();
        if (problem instanceof IOException && message != null && message.startsWith("it ")) {
            return message; // a baked file says what is wrong with it
        } else if (cause != null) {
            return explain(cause);
        } else if (problem instanceof AssetNotFoundException && message != null) {
            return "it needs a file that is missing: " + message.substring(message.lastIndexOf('/') + 1);
        }
        return "it is damaged, or jME cannot read it (" + problem.getClass().getSimpleName()
                + (message == null ? "" : ": " + message) + ")";
    }

    private static UsageException refusal(Path file, String reason) {
        return new UsageException("cannot load the model " + file + ": " + reason);
    }
}
