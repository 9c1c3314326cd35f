package vesperfx.progressive;

import com.jme3.material.Material;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.shader.VarType;
import java.util.Map;
import java.util.stream.Stream;

/** The parameters of {@code Detail.frag} in one part's material: its baked normals, and its textures' blur. */
final class SurfaceDetail {
    private static final String BAKED_NORMALS = "ProgressiveBakedNormals";
    private static final String STREAMED = "ProgressiveStreamed";
    private static final String MAP = "ProgressiveNormalMap";
    private static final String MAP_PLACE = "ProgressiveMapPlace";
    private static final String DETAIL = "ProgressiveDetail";
    private static final String BLUR = "ProgressiveBlur";
    private static final String TO_WORLD = "ProgressiveTow";
    private static final String TO_VIEW = "ProgressiveTov";

    private final Part part;
    private final Material material;
    private final Vector4f detail = new Vector4f();
    private final Vector2f blur = new Vector2f();
    private final Matrix3f toWorld = new Matrix3f();
    private final Matrix3f toView = new Matrix3f();
    private final Vector3f scratch = new Vector3f();
    private boolean baked;

    SurfaceDetail(Part part, Material material) {
        this.part = part;
        this.material = material;
        float[] uvs = part.shape().uvBox;
        float width = uvs[2] - uvs[0];
        float height = uvs[3] - uvs[1];
        material.setVector4(MAP_PLACE, new Vector4f(1 / width, 1 / height, -uvs[0] / width, -uvs[1] / height));
        material.setVector4(DETAIL, detail);
        material.setVector2(BLUR, blur);
        material.setParam(TO_WORLD, VarType.Matrix3, toWorld);
        material.setParam(TO_VIEW, VarType.Matrix3, toView);
        StreamedModel stream = part.node().meshes().stream();
        material.setBoolean(
                STREAMED, stream != null && !stream.picturesOf(part.index).isEmpty());
    }

    static void declareIn(Map<String, VarType> parameters) {
        Stream.of(BAKED_NORMALS, STREAMED).forEach(name -> parameters.put(name, VarType.Boolean));
        Stream.of(MAP_PLACE, DETAIL).forEach(name -> parameters.put(name, VarType.Vector4));
        Stream.of(TO_WORLD, TO_VIEW).forEach(name -> parameters.put(name, VarType.Matrix3));
        parameters.put(MAP, VarType.Texture2D);
        parameters.put(BLUR, VarType.Vector2);
    }

    /** Sets what is the same for all of a pass. */
    void prepare(Camera camera) {
        if (baked != (part.bakedNormals != null && part.node().isBakedNormals())) {
            baked = !baked;
            material.setBoolean(BAKED_NORMALS, baked);
            material.setTexture(MAP, baked ? part.bakedNormals : null);
        }
        if (baked) {
            part.getWorldRotation()
                    .toRotationMatrix(toWorld)
                    .scale(scratch.set(1, 1, 1).divideLocal(part.getWorldScale()));
            camera.getViewMatrix().toRotationMatrix(toView);
            toView.multLocal(toWorld);
        }
        StreamedModel stream = part.node().meshes().stream();
        if (stream != null) {
            blur.set(stream.blurOf(part.index, false), stream.blurOf(part.index, true));
        }
    }

    /** The finest level has its own normals, and gives them up as it morphs. */
    void describe(int level) {
        float[] errors = part.node().meshes().hierarchy().errors;
        float length = part.shape().uvLength;
        float perError = length == 0 ? 0 : StreamedModel.BLUR_PER_ERROR / length;
        int next = Math.min(level + 1, errors.length - 1);
        detail.set(level == 0 ? 0 : 1, errors[level] * perError, next == 0 ? 0 : 1, errors[next] * perError);
    }
}
