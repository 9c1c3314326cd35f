package vesperfx.shadow;

import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** The pictures of the spot lights in view, in one texture with mipmaps. */
final class SlideAtlas implements GpuResource {
    static final int MOST = 16;

    /** {@code LampShadows.glsllib} has the same number. */
    private static final int SIDE = 512;

    /** A picture that filled a wider cone would be all rim. */
    private static final float WIDEST = 85 * FastMath.DEG_TO_RAD;

    private final View view;
    private final Target target = new Target(null, Format.RGBA16F).mipmapped();
    private final Material copy;
    private final List<Texture> wanted = new ArrayList<>();
    private final List<Image> held = new ArrayList<>();
    private final Vector3f right = new Vector3f();
    private final Vector3f up = new Vector3f();
    private int columns;

    SlideAtlas(View view) {
        this.view = view;
        this.copy = new Material(view.assetManager(), "VesperFX/MatDefs/core/Copy.j3md");
    }

    /** Starts a frame in which at most so many lamps have a picture. */
    void begin(int most) {
        int across = (int) Math.ceil(Math.sqrt(Math.min(most, MOST)));
        if (across != columns || !target.isIntact()) {
            release();
        }
        columns = across;
        wanted.clear();
    }

    boolean isEmpty() {
        return wanted.isEmpty();
    }

    /** Writes the two axes of a lamp's picture and its place. Returns false if there is no room for it. */
    boolean add(SpotLight lamp, Slide slide, float[] records, int at) {
        if (wanted.size() == MOST) {
            return false;
        }
        int tile = wanted.size();
        wanted.add(slide.picture);
        Vector3f ahead = lamp.getDirection();
        if (ahead.cross(slide.top, right).lengthSquared() < 1e-8f * ahead.lengthSquared()) {
            ahead.cross(Math.abs(slide.top.z) < 0.9f ? Vector3f.UNIT_Z : Vector3f.UNIT_Y, right)
                    .negateLocal();
        }
        float scale = 1 / FastMath.tan(FastMath.clamp(lamp.getSpotOuterAngle(), 1e-3f, WIDEST));
        right.normalizeLocal().cross(ahead, up).normalizeLocal();
        for (int axis = 0; axis < 3; axis++) {
            records[at + axis] = right.get(axis) * scale;
            records[at + 4 + axis] = up.get(axis) * scale;
        }
        records[at + 3] = (float) (tile % columns);
        records[at + 7] = (float) Math.floorDiv(tile, columns);
        return true;
    }

    /** Copies those that are new or have changed. One that lives on the GPU alone always counts as changed. */
    void draw() {
        // Lamps may share a picture, and copying it once marks it as unchanged.
        int stale = 0;
        for (int tile = 0; tile < wanted.size(); tile++) {
            Image image = wanted.get(tile).getImage();
            boolean isNew = tile == held.size();
            if (isNew) {
                held.add(image);
            }
            if (held.set(tile, image) != image || isNew || image.isUpdateNeeded() || image.getData(0) == null) {
                stale |= 1 << tile;
            }
        }
        for (int tile = 0; tile < wanted.size(); tile++) {
            if ((stale >> tile & 1) != 0) {
                view.bind(target.sized(columns * SIDE, columns * SIDE));
                view.renderManager()
                        .getRenderer()
                        .setViewPort(tile % columns * SIDE, tile / columns * SIDE, SIDE, SIDE);
                copy.setTexture("Texture", wanted.get(tile));
                view.drawOverCurrent(copy);
            }
        }
        // A change to the others would go unseen.
        while (held.size() > wanted.size()) {
            held.remove(held.size() - 1);
        }
    }

    Texture texture() {
        return target.color(0);
    }

    @Override
    public void release() {
        target.release();
        held.clear();
    }
}
