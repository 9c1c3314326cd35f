package vesperfx.surface.internal;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.util.ListMap;

/**
 * Draws in the place of one stock material. It shares the original's parameter objects, so values follow by
 * themselves; only the defines, and parameters that come or go, need attention.
 */
final class StandIn {
    private static final float SCALE_TOLERANCE = 1e-3f;

    private final StandInDefinition definition;
    private Material material;
    private MatParam[] parameters = new MatParam[0];
    private Object[] values = new Object[0];

    StandIn(StandInDefinition definition) {
        this.definition = definition;
        this.material = new Material(definition.definition);
    }

    /**
     * Whether stock lights this geometry in a tangent frame that is not orthonormal. Its single-pass Phong shaders do
     * not normalise the frame, so a model's scale changes its shading, and a normal alone cannot reproduce that.
     */
    boolean isSkewed(Geometry geometry, LightMode lightMode) {
        if (lightMode != LightMode.SinglePass || geometry.getMaterial().getParam("NormalMap") == null) {
            return false;
        }
        Vector3f scale = geometry.getWorldScale();
        return definition.shading == StockShading.PHONG_TERRAIN
                || !(isUnit(scale.x) && isUnit(scale.y) && isUnit(scale.z));
    }

    /** Returns the material to draw with, brought up to date with the original. */
    Material follow(Material original, boolean blended, boolean skewed) {
        ListMap<String, MatParam> current = original.getParamsMap();
        if (!hasSameParameters(current)) {
            rebuild(current);
        }
        for (int i = 0; i < parameters.length; i++) {
            MatParam parameter = parameters[i];
            if (parameter.getValue() != values[i]) {
                values[i] = parameter.getValue();
                if (!parameter.getVarType().isTextureType()) {
                    material.setParam(parameter.getName(), parameter.getVarType(), values[i]);
                }
            }
        }
        material.setBoolean(StandInDefinition.BLENDED, blended);
        material.setBoolean(StandInDefinition.SKEWED, skewed);
        return material;
    }

    private boolean hasSameParameters(ListMap<String, MatParam> current) {
        if (current.size() != parameters.length) {
            return false;
        }
        for (int i = 0; i < parameters.length; i++) {
            if (current.getValue(i) != parameters[i]) {
                return false;
            }
        }
        return true;
    }

    private void rebuild(ListMap<String, MatParam> current) {
        material = new Material(definition.definition);
        parameters = new MatParam[current.size()];
        values = new Object[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = current.getValue(i);
            values[i] = parameters[i].getValue();
            material.getParamsMap().put(parameters[i].getName(), parameters[i]);
        }
    }

    private static boolean isUnit(float scale) {
        return Math.abs(Math.abs(scale) - 1) < SCALE_TOLERANCE;
    }
}
