package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A finite vector, or a direction, which is kept at unit length. */
public final class VectorSetting extends Setting<Vector3f> {
    private static final float UNIT_TOLERANCE = 1e-6f;

    private final String unit;
    private final boolean direction;

    VectorSetting(String name, Vector3f defaultValue, String unit, boolean direction) {
        super(name, direction ? defaultValue.normalize() : defaultValue.clone());
        this.unit = unit;
        this.direction = direction;
    }

    @Override
    public String rule() {
        return direction ? "a finite direction X,Y,Z that is not zero" : "a finite vector X,Y,Z in " + unit;
    }

    @Override
    boolean accepts(Vector3f vector) {
        float squared = vector.lengthSquared();
        return Float.isFinite(squared) && (!direction || squared > 0);
    }

    @Override
    Vector3f copy(Vector3f original) {
        return replace(new Vector3f(), original);
    }

    @Override
    Vector3f replace(Vector3f old, Vector3f original) {
        boolean rescale = direction && Math.abs(original.lengthSquared() - 1) > UNIT_TOLERANCE;
        return rescale ? old.set(original).normalizeLocal() : old.set(original);
    }

    @Override
    @Nullable
    Vector3f fromText(String text) {
        float[] xyz = parseTriple(text);
        return xyz == null ? null : new Vector3f(xyz[0], xyz[1], xyz[2]);
    }

    @Override
    void applyTo(Material material) {
        material.setVector3(name(), peek());
    }

    @Override
    void write(OutputCapsule capsule) throws IOException {
        capsule.write(peek(), name(), null);
    }

    @Override
    Vector3f read(InputCapsule capsule) throws IOException {
        return (Vector3f) capsule.readSavable(name(), defaultValue());
    }
}
