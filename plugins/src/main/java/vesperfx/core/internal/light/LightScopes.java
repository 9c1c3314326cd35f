package vesperfx.core.internal.light;

import com.jme3.light.Light;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Growth;

/**
 * Which of the scene's lamps reach which geometry in view: a light reaches the subtree that it hangs on.
 *
 * <p>Spatials with lamps are numbered in depth-first order, so a subtree is a run of numbers, and a surface needs only
 * the number of the nearest one above it: its group. A surface's key is its group, plus {@link #GROUPS} if it keeps all
 * its lamps in the colour pass. A lamp has a run of keys.
 */
public final class LightScopes {
    /** The surface buffer has eight bits for a group. Group 0 is under no lamp. */
    public static final int GROUPS = 256;

    public static final float EVERYWHERE = keys(0, 2 * GROUPS - 1);

    private static final Bucket[] BUCKETS = {Bucket.Opaque, Bucket.Transparent, Bucket.Translucent};

    private final IdentityHashMap<Spatial, LightScope> byOwner = new IdentityHashMap<>();
    /** Parents come before their children. Those past {@link #count} wait for reuse. */
    private final List<LightScope> scopes = new ArrayList<>();

    private float[] weights = new float[0];
    private int count;
    private boolean adopted;
    private boolean metPbr;
    private boolean metPhong;

    LightScopes() {}

    static float keys(int first, int last) {
        return (float) (first * 2 * GROUPS + last);
    }

    public int size() {
        return count;
    }

    public LightScope get(int index) {
        return scopes.get(index);
    }

    /** The nearest scope at or above a spatial. */
    public @Nullable LightScope of(Spatial spatial) {
        for (Spatial at = spatial; at != null; at = at.getParent()) {
            LightScope scope = at.getLocalLightList().size() > 0 ? byOwner.get(at) : null;
            if (scope != null) {
                return scope;
            }
        }
        return null;
    }

    public int groupOf(Spatial spatial) {
        LightScope scope = count == 0 ? null : of(spatial);
        return scope == null ? 0 : scope.group;
    }

    /** The group of the lamps that reach all of some geometries. */
    public int commonGroup(List<Geometry> geometries) {
        LightScope common = of(geometries.get(0));
        for (int i = 1; i < geometries.size(); i++) {
            int group = groupOf(geometries.get(i));
            while (common != null
                    && !(common.hasGroup && group >= common.group && group < common.group + common.span)) {
                common = common.parent;
            }
        }
        return common == null ? 0 : common.group;
    }

    /** Takes the lamps of every scope that has a group, but for those that stay. Only a frame's first call does. */
    public boolean adopt(Predicate<Light> stays) {
        if (adopted) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (get(i).hasGroup) {
                get(i).adopt(stays);
                adopted |= !get(i).adopted.isEmpty();
            }
        }
        return adopted;
    }

    /** Whether all that has been lit in this view so far is PBR, which takes ambient light only through a probe. */
    boolean isAllPbr() {
        return metPbr && !metPhong;
    }

    void survey(RenderQueue queue) {
        for (Bucket bucket : BUCKETS) {
            GeometryList geometries = queue.getList(bucket);
            for (int i = 0; i < geometries.size(); i++) {
                MaterialDef definition = geometries.get(i).getMaterial().getMaterialDef();
                metPbr = metPbr || definition.getMaterialParam("Metallic") != null;
                metPhong = metPhong || definition.getMaterialParam("Shininess") != null;
                for (LightScope scope = find(geometries.get(i)); scope != null; scope = scope.parent) {
                    scope.geometries++;
                }
            }
        }
        chooseGroups();
        number();
    }

    void clear() {
        for (int i = 0; i < count; i++) {
            get(i).kept.clear();
            get(i).adopted.clear();
        }
        byOwner.clear();
        count = 0;
        adopted = false;
    }

    private @Nullable LightScope find(@Nullable Spatial spatial) {
        Spatial owner = spatial;
        while (owner != null && owner.getLocalLightList().size() == 0) {
            owner = owner.getParent();
        }
        if (owner == null) {
            return null;
        }
        LightScope scope = byOwner.get(owner);
        if (scope == null) {
            LightScope parent = find(owner.getParent());
            if (count == scopes.size()) {
                scopes.add(new LightScope());
            }
            scope = get(count++);
            scope.reset(owner.getLocalLightList(), parent);
            byOwner.put(owner, scope);
        }
        return scope;
    }

    /** Where there are more scopes than groups, those whose lamps cost least in the colour pass go without. */
    private void chooseGroups() {
        float bar = 0;
        int room = GROUPS - 1;
        if (count > room) {
            weights = Growth.atLeast(weights, count);
            for (int i = 0; i < count; i++) {
                weights[i] = get(i).weight();
            }
            Arrays.sort(weights, 0, count);
            bar = weights[count - GROUPS];
            for (int i = count - 1; weights[i] > bar; i--) {
                room--;
            }
        }
        for (int i = 0; i < count; i++) {
            LightScope scope = get(i);
            scope.hasGroup = scope.weight() > bar || (scope.lamps > 0 && scope.weight() == bar && room-- > 0);
        }
    }

    private void number() {
        for (int i = count - 1; i >= 0; i--) {
            LightScope scope = get(i);
            scope.span += scope.hasGroup ? 1 : 0;
            if (scope.parent != null) {
                scope.parent.span += scope.span;
            }
        }
        int nextAtTop = 1;
        for (int i = 0; i < count; i++) {
            LightScope scope = get(i);
            LightScope parent = scope.parent;
            int first = parent == null ? nextAtTop : parent.next;
            if (parent == null) {
                nextAtTop += scope.span;
            } else {
                parent.next += scope.span;
            }
            scope.group = scope.hasGroup ? first : parent == null ? 0 : parent.group;
            scope.next = scope.hasGroup ? first + 1 : first;
        }
    }
}
