package vesperfx.core.internal;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;

/**
 * The buffers in which a viewport's filters hand the picture down the chain. Two serve any number of filters. The
 * engine's default pass would be one for each, with a render buffer for depth that it never deletes.
 */
final class Relay implements ViewPart {
    private final View view;
    private final Target sink = new Target(null, Format.RGBA8);
    private final Format[] format = {Format.RGBA8};
    private final Target first = new Target(null, format);
    private final Target second = new Target(null, format);

    private Relay(View view) {
        this.view = view;
    }

    static Relay of(View view) {
        return view.part(Relay.class, Relay::new);
    }

    /** For a pass that the processor insists on, and whose result nobody reads. */
    FrameBuffer sink() {
        return sink.sized(1, 1);
    }

    /** One that is not the given picture. */
    FrameBuffer after(FrameBuffer picture, Format wanted) {
        format[0] = wanted;
        FrameBuffer next = first.inFormats(null, format, 1).sized(view.width(), view.height());
        next = next != picture ? next : second.inFormats(null, format, 1).sized(view.width(), view.height());
        // As stock filters expect it, whatever FXAA has left.
        Texture color = next.getColorTarget().getTexture();
        color.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        color.setMagFilter(Texture.MagFilter.Bilinear);
        return next;
    }

    @Override
    public void release() {
        sink.release();
        first.release();
        second.release();
    }
}
