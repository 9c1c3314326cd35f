package vesperfx.wet;

import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.SurfaceTags;

/** The passes of one {@link WetSurfaceFilter}, which exist only while it is in a viewport. */
final class WetPasses implements GpuResource {
    /** A definition with this parameter reads the water itself. */
    private static final String MARKER = "Wet";

    private static final String[] BUFFER = {"WaterShape", "WaterShares", "WaterKind"};
    private static final Bucket[] BUCKETS = {Bucket.Opaque, Bucket.Transparent};

    final Ripples ripples;
    final Glints glints;
    final Mirror mirror;
    final Material soak;
    final PuddleMask mask = new PuddleMask();
    final Drains drains = new Drains();
    final Sky sky = new Sky();

    /** The parameters of {@code Water.glsllib}. */
    final Overrides water;

    private final View view;
    private final Runnable lift = this::lift;
    private final MatParamOverride refused = new MatParamOverride(VarType.Float, "WetRefused", 1f);
    private final List<Geometry> refusing = new ArrayList<>();

    /** {@code WaterBuffer.glsllib} describes it. */
    private final Target buffer = new Target(null, Format.RGBA32F, Format.RGBA16F, Format.RGBA8);

    WetPasses(View view) {
        this.view = view;
        ripples = new Ripples(view);
        glints = new Glints(view);
        mirror = new Mirror(view);
        soak = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Soak.j3md");
        water = new Overrides(view);

        Parameters.set(water.values(), MARKER, VarType.Boolean, true);
        Parameters.declare(water.values().getMaterialDef(), "WetCover", VarType.Texture2D, null);
        Parameters.declare(water.values().getMaterialDef(), "WetCoverPlace", VarType.Vector4, null);
        Parameters.declare(water.values().getMaterialDef(), "WetCoverLean", VarType.Vector3, null);
    }

    /** Marks the queued geometries that stay dry, and hands the water to those that read it, until the scene ends. */
    void meetGeometries(String wettableKey) {
        for (Bucket bucket : BUCKETS) {
            GeometryList geometries = view.viewPort().getQueue().getList(bucket);
            for (int i = 0; i < geometries.size(); i++) {
                Geometry geometry = geometries.get(i);
                MaterialDef definition = geometry.getMaterial().getMaterialDef();
                boolean reads = definition.getMaterialParam(MARKER) != null;
                boolean wettable = Scenes.says(geometry, wettableKey, true);
                if (reads) {
                    water.force(definition);
                }
                if (reads && !wettable) {
                    Parameters.declare(definition, refused.getName(), refused.getVarType(), null);
                    geometry.getWorldMatParamOverrides().add(refused);
                    refusing.add(geometry);
                }
                if (reads || !wettable) {
                    SurfaceTags.of(view).mark(geometry, SurfaceTags.STAYS_DRY);
                }
            }
        }
        FrameHooks.of(view).afterScene(lift);
    }

    void fillBuffer() {
        water.copyTo(soak);
        soak.setBoolean("Unstirred", !ripples.hasWakes() && drains.isEmpty());
        view.draw(soak, buffer.borrowed(view, 1));
    }

    /**
     * Gives a pass the water buffer. The water's own textures would take it near the limit of 16, unless it reads them.
     */
    void bind(Material material) {
        if (material.getMaterialDef().getMaterialParam("WetCover") != null) {
            water.copyTo(material);
        }
        for (int i = 0; i < BUFFER.length; i++) {
            Parameters.set(material, BUFFER[i], VarType.Texture2D, buffer.color(i));
        }
    }

    @Override
    public void release() {
        lift();
        ripples.release();
        glints.release();
        mirror.release();
        mask.release();
        buffer.release();
    }

    private void lift() {
        water.lift();
        for (int i = 0; i < refusing.size(); i++) {
            refusing.get(i).getWorldMatParamOverrides().remove(refused);
        }
        refusing.clear();
    }
}
