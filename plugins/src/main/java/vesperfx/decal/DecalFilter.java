package vesperfx.decal;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Transform;
import com.jme3.renderer.Caps;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.Relighting;
import vesperfx.surface.internal.SurfaceFilter;
import vesperfx.surface.internal.SurfaceTags;

/**
 * Draws decals: those in its pool, and those of the {@link DecalControl}s and {@link BlobShadowControl}s in its
 * viewport's scenes. They change the opaque surface, so the scene's lights, afterlights and stock shadows fall on them,
 * and glass lies over them. The filter may stand anywhere in its processor; {@link DecalState} adds one for you.
 *
 * <p>A decal takes the suns, ambient light and probe nearest the scene's root, and not a light map. While any is in
 * view the opaque scene is drawn a second time, unless another effect already does that.
 */
public final class DecalFilter extends SurfaceFilter {
    /** The most decals and blob shadows that are drawn in one frame, and the largest capacity. */
    static final int MOST_IN_VIEW = 131_072;

    private final IntSetting maxDecals =
            settings.count("MaxDecals", 8192, Range.between(1, MOST_IN_VIEW).slidingTo(20_000));

    /** Oldest first. Unlike a {@code LinkedHashSet}, it needs no iterator for {@code forEach}. */
    private final Set<Decal> pool = Collections.newSetFromMap(new LinkedHashMap<>());

    private final Consumer<Decal> visit = this::visit;
    private final List<Decal> expired = new ArrayList<>();
    /** The three layers of {@code SurfaceLayout.glsllib}. */
    private final Target plain = own(new Target(Format.Depth, Format.RGBA16F, Format.RGBA8, Format.RGBA8));
    /** The same and the glow, from the first decal that has any. */
    private final Target glowing =
            own(new Target(Format.Depth, Format.RGBA16F, Format.RGBA8, Format.RGBA8, Format.RGBA16F));

    private final Rects boxRects = own(new Rects());
    private final Rects tileRects = own(new Rects());
    private @Nullable Parts parts;

    /** Makes a filter with an empty pool. */
    public DecalFilter() {
        super("DecalFilter", Stage.SURFACE_EDITS, "VesperFX/MatDefs/decal/Relight.j3md", Input.MATERIAL);
        own(() -> {
            parts().relighting.release();
            parts = null;
        });
    }

    /**
     * Sets whether a spatial and those under it take decals and blob shadows (default true). One further down may say
     * otherwise. It is kept in the spatial's user data, and so is cloned and saved with it.
     */
    public static void setReceiver(Spatial spatial, boolean receives) {
        Checks.given("spatial", spatial).setUserData(Survey.RECEIVES, receives);
    }

    /** Adds a decal in world space, on top of the others, and drops the oldest if the pool is full. */
    public void addDecal(Decal decal) {
        pool.remove(Checks.given("decal", decal));
        pool.add(decal);
        trim();
    }

    /** Removes a decal. One that the pool does not have is ignored. */
    public void removeDecal(Decal decal) {
        pool.remove(decal);
    }

    /** Empties the pool. */
    public void clearDecals() {
        pool.clear();
    }

    /** Returns a copy of the list of the pool's decals, oldest first. */
    public List<Decal> getDecals() {
        return new ArrayList<>(pool);
    }

    /** Returns how many decals the pool holds at most. */
    public int getMaxDecals() {
        return maxDecals.get();
    }

    /** Sets how many decals the pool holds at most (1 to 131,072, default 8,192). Those of controls do not count. */
    public void setMaxDecals(int decals) {
        maxDecals.set(decals);
        trim();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(pool.toArray(new Savable[0]), "Decals", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        pool.clear();
        for (Savable saved : SavedLists.read(
                importer.getCapsule(this), "Decals", Decal.class::isInstance, "DecalFilter", "a decal")) {
            addDecal((Decal) saved);
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture, Caps.MeshInstancing);
        parts = new Parts(view);
    }

    @Override
    protected boolean hasWork(View view) {
        Boxes boxes = parts().boxes;
        boxes.begin();
        // A spatial's decals are mostly its markings, and the pool's what has happened to it since.
        Survey.run(view, boxes);
        trim();
        pool.forEach(visit);
        for (int i = 0; i < expired.size(); i++) {
            pool.remove(expired.get(i));
        }
        expired.clear();
        if (boxes.hasDecals()) {
            view.lights().surveyScopes();
        }
        return !boxes.isEmpty();
    }

    @Override
    protected void draw(View view, Material effect) {
        Boxes boxes = parts().boxes;
        Target layers = plain;
        if (glowing.isIntact() || boxes.hasGlow()) {
            plain.release();
            layers = glowing;
        }
        bindInputs(parts().inputs.values());
        boolean optOuts = SurfaceTags.of(view).anyHas(SurfaceTags.NO_DECALS | SurfaceTags.NO_BLOBS);
        Parameters.set(parts().inputs.values(), "SurfaceOptOuts", VarType.Boolean, optOuts);
        bindWithDepth(view, layers.sized(view.width(), view.height()), 1);
        boxes.draw(boxRects, parts().inputs);

        editSurface(layers);
        bindEdits(effect);
        editSurface(boxes.hasDecals() ? layers : null); // blob shadows are nothing to later filters
        effect.setBoolean("Decals", boxes.hasDecals());
        effect.setTexture("Glow", layers == glowing ? layers.color(3) : null);
        tileRects.select(effect, 0, boxes.coverage.uploadTo(tileRects));
    }

    @Override
    protected void blend(View view, Material effect) {
        parts().relighting.draw(tileRects, effect);
    }

    private void visit(Decal decal) {
        decal.grow(parts().clock);
        if (decal.isExpired()) {
            expired.add(decal);
        } else {
            parts().boxes.add(decal, Transform.IDENTITY);
        }
    }

    private void trim() {
        while (pool.size() > maxDecals.peek()) {
            pool.remove(pool.iterator().next());
        }
    }

    private Parts parts() {
        return requireNonNull(parts);
    }

    /** What exists only while the filter is in a viewport. */
    private static final class Parts {
        final FrameClock clock;
        final Boxes boxes;
        final Relighting relighting;
        final Overrides inputs;

        Parts(View view) {
            clock = view.clock();
            boxes = new Boxes(view);
            relighting = new Relighting(view);
            MaterialDef definition = new MaterialDef(view.assetManager(), "VesperFX decal inputs");
            Parameters.declare(definition, "SurfaceDepth", VarType.Texture2D, null);
            Parameters.declare(definition, "ViewFromScreen", VarType.Matrix4, null);
            Parameters.declare(definition, "ViewFromWorld", VarType.Matrix3, null);
            inputs = new Overrides(view, definition);
        }
    }
}
