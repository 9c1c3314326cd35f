package vesperfx.terrain;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.DerivedDefinition;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.Viewer;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Splits a model's triangles on the GPU, and moves the new vertices along their normals by a height map. It works with
 * the model's own materials, skinning and morphs, and leaves no cracks at UV seams or hard edges.
 *
 * <p>It needs OpenGL 4.0; elsewhere the plain model is drawn. Picking and physics see the plain model. While it is
 * enabled, each geometry has a stand-in for its material, so ask the geometry for that in order to change it.
 */
public final class DisplacementControl extends SettingsControl {
    private static final Logger LOGGER = Logger.getLogger(DisplacementControl.class.getName());
    private static final Tessellation TESSELLATION = new Tessellation();

    final Viewer viewer = new Viewer();
    private final FloatSetting depth = settings.number(
            "Depth", 0.1f, Range.between(-1e4f, 1e4f).in("world units").sliding(0, 0.5f));
    private final FloatSetting midLevel = settings.number("MidLevel", 0.5f, Range.between(0, 1));
    private final FloatSetting tiling =
            settings.number("Tiling", 1, Range.between(0.001f, 1000).sliding(1, 16));
    private final FloatSetting edgeLength =
            settings.number("EdgeLength", 6, Range.between(1, 1000).in("pixels").slidingTo(40));
    private final IntSetting maxSplits = settings.count("MaxSplits", 31, Range.between(1, 63));
    private final Map<Mesh, Cage> cages = new WeakHashMap<>();
    private final Map<Material, Material> originals = new WeakHashMap<>();
    private @Nullable Texture2D heightMap;
    private boolean warned;

    /** For loading. */
    DisplacementControl() {}

    /** Makes one that moves the surface by a depth in world units, from a map's black to the white of its red. */
    public DisplacementControl(Texture heightMap, float depth) {
        setHeightMap(heightMap);
        setDepth(depth);
    }

    /** Returns the height map. */
    public Texture getHeightMap() {
        return requireNonNull(heightMap);
    }

    /** Sets the height map, which goes by the first UVs and is marked as linear. Its own wrap mode counts. */
    public void setHeightMap(Texture map) {
        Raster.imageOf("HeightMap", map).setColorSpace(ColorSpace.Linear);
        heightMap = (Texture2D) map;
    }

    /** Returns the distance from the map's black to its white. */
    public float getDepth() {
        return depth.get();
    }

    /** Sets the distance from the map's black to its white (-10,000 to 10,000 world units, default 0.1). */
    public void setDepth(float depth) {
        this.depth.set(depth);
    }

    /** Returns the value of the map that stays on the mesh. */
    public float getMidLevel() {
        return midLevel.get();
    }

    /** Sets the value of the map that stays on the mesh (0 to 1, default 0.5). */
    public void setMidLevel(float midLevel) {
        this.midLevel.set(midLevel);
    }

    /** Returns the factor on the UVs for the map. */
    public float getTiling() {
        return tiling.get();
    }

    /** Sets the factor on the UVs for the map (0.001 to 1,000, default 1). */
    public void setTiling(float tiling) {
        this.tiling.set(tiling);
    }

    /** Returns the length on screen that edges are split to. */
    public float getEdgeLength() {
        return edgeLength.get();
    }

    /** Sets the length on screen that edges are split to (1 to 1,000 pixels, default 6). */
    public void setEdgeLength(float edgeLength) {
        this.edgeLength.set(edgeLength);
    }

    /** Returns the most pieces that an edge is split into. */
    public int getMaxSplits() {
        return maxSplits.get();
    }

    /** Sets the most pieces that an edge is split into (1 to 63, default 31). */
    public void setMaxSplits(int maxSplits) {
        this.maxSplits.set(maxSplits);
    }

    /** Takes a model, or throws {@link IllegalArgumentException} for one with nothing that it can displace. */
    @Override
    public void setSpatial(@Nullable Spatial model) {
        if (model != null && spatial == null && visit(model, enabled) == 0) {
            throw new IllegalArgumentException(
                    "'" + model.getName() + "' has no geometry with normals, UVs and a material"
                            + " that is not batched, instanced, clutter, progressive or a terrain");
        }
        if (model == null) {
            withdraw();
        }
        super.setSpatial(model);
    }

    @Override
    public void setEnabled(boolean on) {
        super.setEnabled(on);
        if (!on) {
            withdraw();
        } else if (spatial != null) {
            visit(spatial, true);
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        SavedLists.writeOne(exporter.getCapsule(this), "HeightMap", heightMap);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        Texture2D map =
                SavedLists.readOne(importer.getCapsule(this), "HeightMap", Texture2D.class, "DisplacementControl");
        if (map == null || map.getImage() == null) {
            throw new IOException("A saved DisplacementControl has no height map");
        }
        setHeightMap(map);
    }

    @Override
    protected void controlUpdate(float tpf) {
        visit(spatial, true);
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        viewer.visitedBy(viewPort.getCamera());
        Set<Caps> caps = renderManager.getRenderer().getCaps();
        if (!warned && !(caps.contains(Caps.TesselationShader) && caps.contains(Caps.GLSL400))) {
            warned = true;
            LOGGER.warning("'" + spatial.getName() + "' is drawn without displacement, which needs the capabilities"
                    + " TesselationShader and GLSL400");
        }
    }

    @Override
    protected SettingsControl another() {
        return new DisplacementControl(getHeightMap(), getDepth());
    }

    @Nullable
    Cage cageOf(Mesh mesh) {
        return cages.get(mesh);
    }

    static float scaleOf(Spatial spatial) {
        Vector3f scale = spatial.getWorldScale();
        return (Math.abs(scale.x) + Math.abs(scale.y) + Math.abs(scale.z)) / 3;
    }

    private void withdraw() {
        if (spatial != null) {
            visit(spatial, false);
        }
        cages.values().forEach(Cage::release);
        cages.clear();
    }

    /** Gives the geometries their stand-ins or takes them away, and returns how many could have one. */
    private int visit(Spatial part, boolean displaced) {
        if (part instanceof Node) {
            int count = 0;
            List<Spatial> children = ((Node) part).getChildren();
            for (int i = 0; i < children.size(); i++) {
                count += children.get(i).getControl(DisplacementControl.class) == null
                        ? visit(children.get(i), displaced)
                        : 0;
            }
            return count;
        }
        Geometry geometry = (Geometry) part;
        if (!Cage.suits(geometry)) {
            return 0;
        }
        Material material = geometry.getMaterial();
        boolean standsIn = material.getMaterialDef() instanceof DerivedDefinition;
        if (displaced) {
            Cage cage = cages.get(geometry.getMesh());
            if (cage == null) {
                cage = new Cage(geometry);
                cages.put(geometry.getMesh(), cage);
            }
            cage.makeRoom(geometry, Math.abs(getDepth()) / Math.max(scaleOf(geometry), 1e-6f));
        }
        if (displaced && !standsIn) {
            geometry.setMaterial(
                    DerivedDefinition.share(material, new Material(TESSELLATION.applyTo(material.getMaterialDef()))));
            originals.put(geometry.getMaterial(), material);
        } else if (standsIn && !displaced) {
            Material restored = DerivedDefinition.restore(material);
            Material original = originals.remove(material);
            // The game may still hold the original, which serves unless the stand-in has been changed apart from it.
            geometry.setMaterial(original != null && original.contentEquals(restored) ? original : restored);
        }
        return 1;
    }
}
