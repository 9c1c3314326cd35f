package vesperfx.shadow;

import com.jme3.math.Vector3f;
import com.jme3.texture.Image.Format;
import java.util.Arrays;
import vesperfx.core.internal.View;

/** Up to four cascades. */
final class CascadeAtlas extends SunAtlas {
    /** A change waits until each cascade's map is so many frames old. */
    private static final int[] PATIENCE = {1, 1, 2, 4};

    private final Slices slices = new Slices();
    private final Cascade[] cascades = new Cascade[MOST_MAPS];
    private final DrawnCasters[] drawn = new DrawnCasters[MOST_MAPS];
    private final int[] ages = new int[MOST_MAPS];
    private int lastCount;

    CascadeAtlas(View view) {
        super(view, Format.Depth24, 1);
        Arrays.setAll(cascades, i -> new Cascade());
        Arrays.setAll(drawn, i -> new DrawnCasters(view));
    }

    @Override
    void update(Vector3f sunDirection, int side, int count, float distance, float softness) {
        if (!atlas.arrange(Math.min(count, 2), (count + 1) / 2, side) || count != lastCount) {
            forget();
        }
        lastCount = count;
        Vector3f eye = view.camera().location();
        float end = slices.fit(view.camera(), distance, softness / WIDEST_FILTER * atlas.side() / 2, cascades, count);
        for (int i = 0; i < count; i++) {
            Cascade cascade = cascades[i];
            refresh(i, sunDirection);
            cascade.mapFrom(eye, maps[i]);
            maps[i].m03 += atlas.leftOf(i) + atlas.side() / 2f;
            maps[i].m13 += atlas.bottomOf(i) + atlas.side() / 2f;
            Vector3f center = cascade.sphereCenter;
            spheres[i].set(center.x, center.y, center.z, cascade.sphereRadius);
            tiles[i].set(cascade.texel, cascade.depthOfTexel(), Math.min(softness / cascade.texel, WIDEST_FILTER), 0);
        }
        serve(count, end);
    }

    @Override
    void forget() {
        for (Cascade cascade : cascades) {
            cascade.forget();
        }
    }

    private void refresh(int index, Vector3f sunDirection) {
        Cascade cascade = cascades[index];
        Vector3f eye = view.camera().location();
        ages[index] = Math.min(ages[index] + 1, PATIENCE[index]);
        boolean due = ages[index] == PATIENCE[index];
        boolean moves = !cascade.holds(eye, atlas.side()) || (due && !cascade.axes.faces(sunDirection));
        if (moves) {
            cascade.place(eye, sunDirection, atlas.side());
        }
        // It looks in every frame, or the mark of a mesh's change could be gone.
        casters.find(cascade);
        if (moves || (due && drawn[index].differFrom(casters))) {
            float highest = 0;
            for (int i = 0; i < casters.size(); i++) {
                highest = Math.max(highest, cascade.heightOf(casters.get(i).getWorldBound()));
            }
            boolean anew = moves || !cascade.isOpenTo(highest);
            if (anew) {
                cascade.openTo(highest);
            }
            drawn[index].become(casters, cascade, anew);
            drawn[index].touching(casters);
            atlas.bindCleared(index, cascade.axes.camera, drawn[index].changed);
            casters.draw();
            ages[index] = 0;
        }
    }
}
