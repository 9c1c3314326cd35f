package vesperfx.shadow;

import com.jme3.bounding.BoundingVolume;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.StencilOperation;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image.Format;
import java.util.function.Predicate;
import vesperfx.core.internal.View;

/**
 * One map about the viewer, cut along its diagonals into four facets. Each has a perspective that takes a distance t
 * along it to t / (t + detail), so texels grow smoothly with the distance. A stencil keeps each facet to its triangle.
 */
final class FacetAtlas extends SunAtlas {
    /** The middle is 16 times as fine as a plain map. */
    private static final float DETAIL = 1 / 15f;

    /** The map follows the eye in steps of this share of the distance. Its edges change at each. */
    private static final float STRIDE = 0.01f;

    /** Casters count up to so many times the distance towards the sun. */
    private static final float HEIGHT = 8;

    private static final float[][] WAYS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    private final SunAxes axes = new SunAxes();
    private final Material stencil;
    private final Matrix4f projection = new Matrix4f();
    private final Matrix4f fromEye = new Matrix4f();
    private final Matrix4f toTexels = new Matrix4f();
    private final Vector3f scratch = new Vector3f();
    private final Predicate<BoundingVolume> inFacet = this::isInFacet;
    private final long[] signatures = new long[MOST_MAPS];
    private float range;
    private int facet;

    FacetAtlas(View view) {
        super(view, Format.Depth24Stencil8, 2);
        stencil = new Material(view.assetManager(), "VesperFX/MatDefs/shadow/Facet.j3md");
        setStencil(stencil.getAdditionalRenderState(), StencilOperation.Increment, TestFunction.Always);
        setStencil(casters.state, StencilOperation.Keep, TestFunction.Equal);
    }

    @Override
    void update(Vector3f sunDirection, int side, int count, float distance, float softness) {
        Vector3f eye = view.camera().location();
        if (!atlas.arrange(1, 1, (int) (side * Math.sqrt(count)) & ~1)) {
            drawStencil();
            forget();
        }
        float wanted = distance * (1 + 2 * STRIDE);
        boolean moves = range != wanted
                || !axes.faces(sunDirection)
                || eye.distance(axes.camera.getLocation()) > STRIDE * distance;
        if (moves) {
            range = wanted;
            axes.turnTo(sunDirection);
            axes.camera.setLocation(eye);
        }
        boolean changed = moves;
        for (facet = 0; facet < MOST_MAPS; facet++) {
            casters.find(inFacet);
            changed |= casters.areRestless() || casters.signature() != signatures[facet];
        }
        for (facet = 0; facet < MOST_MAPS; facet++) {
            project();
            if (changed) {
                draw();
            }
            mapFrom(eye);
        }
        tiles[0].z = softness;
        serve(MOST_MAPS, distance);
    }

    @Override
    void forget() {
        range = 0;
    }

    private void draw() {
        axes.camera.setProjectionMatrix(projection);
        if (facet == 0) {
            atlas.bindCleared(0, axes.camera);
        } else {
            atlas.bind(0, axes.camera);
        }
        int half = atlas.side() / 2;
        view.renderManager()
                .getRenderer()
                .setClipRect(facet == 0 ? half : 0, facet == 1 ? half : 0, half << facet % 2, half << (1 - facet % 2));
        casters.find(inFacet);
        casters.state.setFrontStencilReference(facet);
        casters.state.setBackStencilReference(facet);
        casters.draw();
        signatures[facet] = casters.signature();
    }

    private void drawStencil() {
        for (int i = 1; i < MOST_MAPS; i++) {
            stencil.setVector2("Way", new Vector2f(WAYS[i][0], WAYS[i][1]));
            // It counts up, since the engine loses the stencil reference of a material's own state.
            for (int times = 0; times < i; times++) {
                view.drawOverCurrent(stencil);
            }
        }
    }

    private void project() {
        projection.zero();
        projection.m00 = 1 + DETAIL;
        projection.m11 = 1 + DETAIL;
        projection.m22 = -DETAIL / HEIGHT;
        projection.m30 = WAYS[facet][0];
        projection.m31 = WAYS[facet][1];
        projection.m33 = DETAIL * range;
    }

    private void mapFrom(Vector3f eye) {
        eye.subtract(axes.camera.getLocation(), scratch);
        for (int axis = 0; axis < 3; axis++) {
            for (int column = 0; column < 3; column++) {
                fromEye.set(axis, column, axes.get(axis, column));
            }
            fromEye.set(axis, 3, (float) axes.along(axis, scratch));
            float half = axis < 2 ? atlas.side() / 2f : 0.5f;
            toTexels.set(axis, axis, half);
            toTexels.set(axis, 3, half);
        }
        toTexels.mult(projection, maps[facet]).multLocal(fromEye);
    }

    private boolean isInFacet(BoundingVolume bound) {
        bound.getCenter().subtract(axes.camera.getLocation(), scratch);
        int main = facet % 2;
        double ahead = WAYS[facet][main] * axes.along(main, scratch);
        double aside = Math.max(Math.abs(axes.along(1 - main, scratch)) - axes.extentOf(bound, 1 - main), 0);
        return Math.min(ahead + axes.extentOf(bound, main), range) >= aside
                && ahead - axes.extentOf(bound, main) <= range
                && axes.along(2, scratch) + axes.extentOf(bound, 2) >= -range;
    }

    private static void setStencil(RenderState state, StencilOperation onPass, TestFunction test) {
        StencilOperation keep = StencilOperation.Keep;
        state.setStencil(true, keep, keep, onPass, keep, keep, onPass, test, test);
    }
}
