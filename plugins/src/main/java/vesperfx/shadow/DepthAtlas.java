package vesperfx.shadow;

import com.jme3.math.FastMath;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** Square shadow maps in one depth texture, numbered row by row. */
final class DepthAtlas implements GpuResource {
    private final View view;
    private final Target target;
    private final boolean compared;
    private final int largest;
    private int columns;
    private int rows;
    private int side;

    /** One that is {@code compared} is read by a shadow sampler. */
    DepthAtlas(View view, Format format, boolean compared) {
        this.view = view;
        this.target = new Target(format);
        this.compared = compared;
        this.largest = view.renderManager().getRenderer().getLimits().getOrDefault(Limits.TextureSize, 2048);
    }

    /** Lays it out, with tiles as large as the GPU allows. Returns whether it still has what was drawn. */
    boolean arrange(int across, int up, int wantedSide) {
        int fitting = Math.min(wantedSide, largest / Math.max(across, up));
        if (across == columns && up == rows && fitting == side && target.isIntact()) {
            return true;
        }
        columns = across;
        rows = up;
        side = fitting;
        view.bind(buffer());
        view.renderManager().getRenderer().clearBuffers(false, true, true);
        return false;
    }

    int side() {
        return side;
    }

    int columns() {
        return columns;
    }

    /** The texel at which a tile starts. */
    int leftOf(int tile) {
        return tile % columns * side;
    }

    int bottomOf(int tile) {
        return tile / columns * side;
    }

    /** Directs drawing to a tile, with a camera. */
    void bind(int tile, Camera camera) {
        Renderer renderer = view.renderManager().getRenderer();
        view.renderManager().setCamera(camera, false);
        view.bind(buffer());
        renderer.setViewPort(leftOf(tile), bottomOf(tile), side, side);
        renderer.setClipRect(leftOf(tile), bottomOf(tile), side, side);
    }

    /** The same, and empties the tile. */
    void bindCleared(int tile, Camera camera) {
        bind(tile, camera);
        view.renderManager().getRenderer().clearBuffers(false, true, false);
    }

    /** Directs drawing to a rectangle, in texels from the middle of a tile, and empties that. */
    void bindCleared(int tile, Camera camera, float[] area) {
        bind(tile, camera);
        int left = within(area[0] - 1);
        int bottom = within(area[1] - 1);
        Renderer renderer = view.renderManager().getRenderer();
        renderer.setClipRect(
                leftOf(tile) + left,
                bottomOf(tile) + bottom,
                Math.max(within(area[2] + 2) - left, 0),
                Math.max(within(area[3] + 2) - bottom, 0));
        renderer.clearBuffers(false, true, false);
    }

    void copy(DepthAtlas from) {
        arrange(from.columns, from.rows, from.side);
        view.copyDepth(from.buffer(), buffer());
    }

    Texture texture() {
        return target.depth();
    }

    @Override
    public void release() {
        target.release();
    }

    private int within(float fromMiddle) {
        return (int) FastMath.clamp(fromMiddle + side / 2f, 0, side);
    }

    private FrameBuffer buffer() {
        FrameBuffer buffer = target.sized(columns * side, rows * side);
        if (compared && texture().getShadowCompareMode() == Texture.ShadowCompareMode.Off) {
            texture().setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
            texture().setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
            texture().setMagFilter(Texture.MagFilter.Bilinear);
        }
        return buffer;
    }
}
