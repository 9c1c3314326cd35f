package vesperfx.occlusion;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** The last of the coarse pictures: what the scene loses and, once a game has asked, the texture that it reads. */
final class Outcome implements GpuResource {
    private static final Format[] FORMATS = {Format.RGBA16F, Format.RGBA8};

    private final Target target = new Target(null);
    private @Nullable Texture2D published;
    private @Nullable Image white;

    Texture2D published() {
        if (published == null) {
            published = new Texture2D(white());
            published.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        }
        return published;
    }

    void draw(View view, Material pass, int spacing) {
        target.inFormats(null, FORMATS, published == null ? 1 : 2);
        view.draw(pass, target.sized(view, spacing));
        if (published != null) {
            published.setImage(target.color(1).getImage());
        }
    }

    Texture loss() {
        return target.color(0);
    }

    void withdraw() {
        if (published != null) {
            published.setImage(white());
        }
    }

    @Override
    public void release() {
        withdraw();
        target.release();
    }

    private Image white() {
        if (white == null) {
            byte[] texel = {-1, -1, -1, -1};
            white = new Image(Format.RGBA8, 1, 1, BufferUtils.createByteBuffer(texel), ColorSpace.Linear);
        }
        return white;
    }
}
