package vesperfx.core.internal.light;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;

/** The lights of the colour pass, by which {@code DirectLight.glsllib} tells the parts of the picture apart. */
public final class DirectLight implements GpuResource {
    /** A matrix has three columns. */
    private static final int MOST_SUNS = 3;

    private final View view;
    private final LightLists lamps;
    private final Matrix3f colors = new Matrix3f();
    private final Matrix3f ways = new Matrix3f();
    private final Vector4f ambient = new Vector4f();
    private final Vector3f vector = new Vector3f();

    public DirectLight(View view) {
        this.view = view;
        this.lamps = new LightLists(view);
    }

    /** Takes the share of direct light that is to count as ambient. */
    public void applyTo(Material material, float share) {
        Daylight daylight = view.lights().daylight();
        colors.zero();
        for (int i = 0; i < Math.min(daylight.suns.size(), MOST_SUNS); i++) {
            DirectionalLight sun = (DirectionalLight) daylight.suns.get(i);
            colors.setColumn(i, vector.set(sun.getColor().r, sun.getColor().g, sun.getColor().b));
            ways.setColumn(
                    i, view.camera().directionToView(sun.getDirection(), vector).negateLocal());
        }
        LightScopes scopes = view.lights().scopes();
        daylight.surroundings(0, vector).multLocal(daylight.probes.isEmpty() && scopes.isAllPbr() ? 0 : 1);
        Parameters.set(material, "Ambient", VarType.Vector4, ambient.set(vector.x, vector.y, vector.z, share));
        Parameters.set(material, "SunColors", VarType.Matrix3, colors);
        Parameters.set(material, "ToSuns", VarType.Matrix3, ways);

        lamps.begin();
        for (int i = 0; i < scopes.size() && share < 1; i++) {
            lamps.addAll(scopes.get(i).kept, LightScopes.EVERYWHERE);
        }
        lamps.finish();
        lamps.applyTo(material);
    }

    @Override
    public void release() {
        lamps.release();
    }
}
