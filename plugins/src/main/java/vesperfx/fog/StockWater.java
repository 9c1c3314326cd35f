package vesperfx.fog;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.post.Filter;
import com.jme3.shader.VarType;
import com.jme3.water.WaterFilter;
import java.util.List;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.Parameters;

/**
 * The surface of a stock {@code WaterFilter}, which is in no depth buffer. Without it, open sea would be fogged as the
 * sky behind it.
 */
final class StockWater {
    /**
     * Its height above the eye, the x and z of its middle from there, and its radius, which is negative for a square.
     */
    private final Vector4f plane = new Vector4f();

    private boolean present;
    private boolean submerged;

    /** Takes the first that is enabled. */
    void find(List<Filter> chain, Vector3f eye) {
        present = false;
        for (int i = 0; i < chain.size() && !present; i++) {
            present = chain.get(i).isEnabled() && FilterOrder.isStockWater(chain.get(i));
            submerged = present && Reader.read(chain.get(i), eye, plane);
        }
    }

    boolean holdsTheEye() {
        return present && submerged;
    }

    void applyTo(Material material) {
        Parameters.set(material, "Water", VarType.Vector4, present ? plane : null);
    }

    /** Apart, so that a game needs no jme3-effects. */
    private static final class Reader {
        /** Returns whether the eye is under it. */
        static boolean read(Filter filter, Vector3f eye, Vector4f store) {
            WaterFilter water = (WaterFilter) filter;
            Vector3f center = water.getCenter();
            store.set(water.getWaterHeight() - eye.y, 0, 0, 1e9f);
            boolean square = center != null && water.getShapeType() == WaterFilter.AreaShape.Square;
            if (center != null) {
                store.set(store.x, center.x - eye.x, center.z - eye.z, square ? -water.getRadius() : water.getRadius());
            }
            double away = square ? Math.max(Math.abs(store.y), Math.abs(store.z)) : Math.hypot(store.y, store.z);
            return store.x > 0 && away < Math.abs(store.w);
        }
    }
}
