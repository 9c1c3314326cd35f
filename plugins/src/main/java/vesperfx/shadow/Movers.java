package vesperfx.shadow;

import com.jme3.scene.Geometry;
import java.util.IdentityHashMap;
import vesperfx.core.internal.View;

/** Sorts casters into those that stand still, whose maps can be kept, and those that have lately moved. */
final class Movers {
    /** After so many frames at rest, a caster goes into the kept maps. */
    private static final int SETTLED = 90;

    /** It is drawn with the movers until all of those have been drawn again. */
    private static final int HANDED_OVER = SETTLED + 40;

    final Casters still;
    final Casters moving;

    private final IdentityHashMap<Geometry, Watch> watches = new IdentityHashMap<>();
    private long frame;

    Movers(View view) {
        still = new Casters(view);
        moving = new Casters(view);
    }

    void sort(Casters all) {
        frame++;
        still.clear();
        moving.clear();
        for (int i = 0; i < all.size(); i++) {
            Geometry caster = all.get(i);
            Watch watch = watches.get(caster);
            if (watch == null) {
                watch = new Watch();
                watch.movedIn = caster.getMesh().isAnimated() ? frame : -HANDED_OVER;
                watches.put(caster, watch);
            } else if (watch.signature != all.signatureAt(i)) {
                watch.movedIn = frame;
            }
            watch.signature = all.signatureAt(i);
            watch.seenIn = frame;
            if (frame - watch.movedIn >= SETTLED) {
                still.add(caster, watch.signature);
            }
            if (frame - watch.movedIn < HANDED_OVER) {
                moving.add(caster, watch.signature);
            }
        }
        if (watches.size() > all.size()) {
            watches.values().removeIf(watch -> watch.seenIn != frame);
        }
    }

    private static final class Watch {
        long signature;
        long movedIn;
        long seenIn;
    }
}
