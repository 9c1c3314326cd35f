package vesperfx.bounce;

import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.View;

/** Bounced light changes slowly across a surface, so it is worked out more sparsely than occlusion. */
final class Spacing {
    private Spacing() {}

    /** The pixels on a side of a texel, at a quality or at the one that a governor allows. */
    static int of(View view, Quality wanted) {
        Quality allowed = Dials.of(view.renderManager()).cap(Dial.LIGHT_QUALITY, wanted);
        return allowed == Quality.HIGH ? 2 : allowed == Quality.MEDIUM ? 3 : 5;
    }
}
