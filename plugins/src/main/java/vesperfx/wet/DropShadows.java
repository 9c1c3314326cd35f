package vesperfx.wet;

import static java.util.Objects.requireNonNull;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;

/** The parameters by which {@code DropShadow.frag} projects a pane's drops from its light. */
final class DropShadows {
    /** A sun is taken for a lamp this far off, with no falloff. */
    private static final float SUN_DISTANCE = 1e5f;

    private final float[] lamp = new float[LampRecord.FLOATS];
    private final Vector4f place = new Vector4f();
    private final Vector3f color = new Vector3f();
    private final Vector4f cone = new Vector4f();
    private final Vector3f eye = new Vector3f();
    private final Matrix4f fromEye = new Matrix4f();

    /** Returns false if the light holds something unusable. */
    boolean applyTo(Material material, PaneDrawing pane, View view) {
        Light light = requireNonNull(pane.control.getShadowLight());
        eye.set(view.camera().location());
        if (light instanceof DirectionalLight) {
            Vector3f way = ((DirectionalLight) light).getDirection();
            place.set(way.x, way.y, way.z, 0).multLocal(-SUN_DISTANCE);
            cone.set(0, 0, 0, 1);
        } else if (LampRecord.pack(light, lamp, 0)) {
            place.set(lamp[0] - eye.x, lamp[1] - eye.y, lamp[2] - eye.z, 1 / lamp[LampRecord.RADIUS]);
            int axis = LampRecord.AXIS;
            cone.set(lamp[axis], lamp[axis + 1], lamp[axis + 2], lamp[LampRecord.CONE_OFFSET]);
        } else {
            return false;
        }
        fromEye.set(pane.control.frame.fromWorld);
        fromEye.setTranslation(pane.control.frame.fromWorld.mult(eye, eye));
        material.setMatrix4("PaneFromEye", fromEye);
        material.setVector2("Repeats", pane.repeats());
        material.setTexture("Drops", pane.drops(view));
        material.setVector4("LampPlace", place);
        material.setVector4("LampCone", cone);
        material.setVector3("LampColor", color.set(light.getColor().r, light.getColor().g, light.getColor().b));
        return Vector4f.isValidVector(place) && Vector3f.isValidVector(color);
    }
}
