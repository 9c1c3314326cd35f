package vesperfx.weather;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.function.Predicate;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;

/**
 * The height of the highest cover over each place near the camera, for {@code Cover.glsllib}. It is drawn again only
 * when the camera nears its edge, its lean changes, or cover within it does.
 */
final class CoverMap implements GpuResource, Covers.Listener {
    /** About three degrees. Gusts would otherwise have it drawn every frame. */
    private static final float LEAN_TOLERANCE = 0.05f;

    final Column column;

    private final WeatherView weather;
    private final Use use;
    private final Predicate<Cover> inFirstLayer = this::isInFirstLayer;
    private final Target still = new Target(Format.Depth24, Format.RGBA8);
    private final Target live = new Target(Format.Depth24, Format.RGBA8);
    private final Heights heights = new Heights();
    private final Vector4f place = new Vector4f();
    private final Vector3f lean = new Vector3f();
    private boolean stale = true;
    private boolean stirred;
    private boolean showsMovers;

    /** What a map is for, which decides what is in it. */
    enum Use {
        /** What moves is drawn over a copy of the rest, so that a passing car costs only itself. */
        RAIN(1024),
        /** Only what stands still. */
        DRIPS(512),
        /** The same, from straight above: the dry patches on the ground, which no change of wind moves. */
        GROUND(1024),
        /** All but glass. */
        SHADOWS(1024);

        private final int texels;

        Use(int texels) {
            this.texels = texels;
        }
    }

    CoverMap(WeatherView weather, Use use) {
        this.weather = weather;
        this.use = use;
        this.column = new Column(use.texels);
        weather.covers.addListener(this);
    }

    /** Brings it up to date, before the scene is drawn. Returns whether its still part was drawn again. */
    boolean update(Vector2f wantedLean, float width) {
        weather.survey();
        Vector3f eye = weather.view.camera().location();
        boolean redraw = stale || !still.isIntact() || !column.serves(eye, wantedLean, width, LEAN_TOLERANCE);
        if (redraw) {
            column.moveTo(eye, wantedLean, width);
            weather.view.bind(buffer(still));
            weather.view.renderManager().getRenderer().clearBuffers(false, true, false);
            weather.pass().draw(weather.covers.all, inFirstLayer, column, buffer(still));
            heights.forget();
            stale = false;
        }
        if (use == Use.RAIN && (redraw || stirred)) {
            drawMovers();
            stirred = false;
        }
        return redraw;
    }

    boolean isDrawn() {
        return still.isIntact();
    }

    /** The still covers' heights. The first call after each redraw waits for the GPU. */
    Heights heights() {
        return heights.of(weather.view, still, column);
    }

    /** Gives a material the map, as the three parameters of those names. */
    void applyTo(Material material, String depthName, String placeName, String leanName) {
        Vector3f eye = weather.view.camera().location();
        place.set(eye.x - column.origin.x, eye.y - column.origin.y, eye.z - column.origin.z, 1 / column.width);
        material.setTexture(depthName, (showsMovers ? live : still).depth());
        material.setVector4(placeName, place);
        material.setVector3(leanName, lean.set(column.lean.x, column.texel(), column.lean.y));
    }

    /** Black where the highest cover is one that the player cannot see. */
    Texture visibility() {
        return (showsMovers ? live : still).color(0);
    }

    @Override
    public void changed(BoundingBox where, boolean moving) {
        if (column.touches(where)) {
            stirred = true;
            stale |= !moving || use == Use.SHADOWS;
        }
    }

    @Override
    public void release() {
        weather.covers.removeListener(this);
        still.release();
        live.release();
    }

    private boolean isInFirstLayer(Cover cover) {
        return use == Use.SHADOWS ? !cover.isGlass() : !cover.moving;
    }

    private void drawMovers() {
        List<Cover> movers = weather.covers.moving;
        showsMovers = false;
        for (int i = 0; i < movers.size(); i++) {
            showsMovers |= column.touches(movers.get(i).bound);
        }
        if (showsMovers) {
            weather.view.bind(buffer(live));
            weather.view.renderManager().getRenderer().copyFrameBuffer(buffer(still), buffer(live), true, true);
            weather.pass().draw(movers, cover -> true, column, buffer(live));
        }
    }

    private FrameBuffer buffer(Target target) {
        return target.sized(column.texels, column.texels);
    }
}
