package vesperfx.progressive;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetLoadException;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.progressive.Residency.State;

/**
 * A baked file that is open, with its pieces. Clones and copies of the model share it. It keeps a view to the pieces
 * that are there.
 */
final class StreamedModel {
    /**
     * A level's textures are blurred to this share of its error. At an error of one pixel that does not show, even at
     * the edge of a wide view.
     */
    static final float BLUR_PER_ERROR = 0.5f;

    private static final Logger LOGGER = Logger.getLogger(StreamedModel.class.getName());
    private static final int PATIENT_FRAMES = 120;
    private static final float SECONDS_TO_RIPEN = 0.5f;

    final AssetInfo asset;
    final Sections table;
    final FileLayout layout;
    final ChunkMeshes meshes;
    final HeldRays rays;

    /** Of the coarsest level and the small mips, which are always there. */
    final long baseBytes;

    /** The state that streams it. */
    @Nullable
    ProgressiveStreamingState owner;

    boolean hasFailed;

    private final Hierarchy hierarchy;

    /** By the number of their cluster. Those of the finest level come last, and have none. */
    private final List<Family> families = new ArrayList<>();

    private final List<Family> ripening = new ArrayList<>();
    private final List<StreamedPicture> pictures = new ArrayList<>();
    private final List<List<Use>> usesByPart = new ArrayList<>();
    private final float[] limits = new float[Hierarchy.MOST_LEVELS];
    private int revision = 1;
    private long framesAlone;

    StreamedModel(AssetInfo asset, BakedFile file) throws IOException {
        this.asset = asset;
        table = file.table;
        layout = file.layout;
        hierarchy = file.hierarchy;
        meshes = new ChunkMeshes(hierarchy, this);
        rays = new HeldRays(hierarchy, cluster -> childrenOf(cluster).state.isAtLeast(State.IN_MEMORY));
        @Nullable Family[] parents = new Family[hierarchy.clusters.size()];
        for (Cluster cluster : hierarchy.clusters) {
            if (cluster.level > 0) {
                Family family = Family.of(cluster, this, parents[cluster.number]);
                families.add(family);
                cluster.children.forEach(child -> parents[child.number] = family);
            }
        }
        for (int i = 0; i < file.images.size(); i++) {
            Image image = file.images.get(i);
            if (file.isStreamed(i)) {
                pictures.add(new StreamedPicture(
                        this, image, file.scene.texturesOf(image), file.mips.get(i), layout.mipSections[i]));
            }
        }
        for (Geometry look : file.scene.looks) {
            usesByPart.add(usesOf(look, hierarchy.shapes[usesByPart.size()]));
        }
        baseBytes =
                hierarchy.chunks.stream().mapToLong(chunk -> chunk.data.limit()).sum()
                        + file.mips.stream()
                                .flatMap(List::stream)
                                .mapToLong(mip -> mip.length)
                                .sum();
    }

    String name() {
        return asset.getKey().getName();
    }

    /** Called for each frame that has drawn it. A game that has forgotten the state would otherwise get no hint. */
    void expectOwner() {
        if (owner == null && ++framesAlone == PATIENT_FRAMES) {
            LOGGER.warning(name() + " stays at its coarsest level until a ProgressiveStreamingState is attached");
        }
    }

    List<Use> picturesOf(int part) {
        return usesByPart.get(part);
    }

    /** The cluster must not be of the finest level. */
    Family childrenOf(Cluster cluster) {
        return families.get(cluster.number);
    }

    boolean streams(Texture texture) {
        return pictures.stream().anyMatch(picture -> picture.isOf(texture));
    }

    /** It changes whenever the pieces that may be drawn do. */
    int revision() {
        return revision;
    }

    void changed() {
        revision++;
    }

    /** Hears that the last portion of a family has gone up. What has come in time has no need to morph in. */
    void uploaded(Family family) {
        family.ripeness = family.priority < 1 ? 0 : 1;
        if (!ripening.contains(family)) {
            ripening.add(family);
        }
    }

    /** Returns whether anything is still morphing in. */
    boolean ripen(float seconds) {
        for (int i = ripening.size() - 1; i >= 0; i--) {
            Family family = ripening.get(i);
            boolean there = family.state == State.ON_GPU;
            family.ripeness = there ? Math.min(1, family.ripeness + seconds / SECONDS_TO_RIPEN) : 0;
            if (!there || family.ripeness == 1) {
                ripening.remove(i);
            }
            changed();
        }
        boolean unripe = !ripening.isEmpty();
        for (int i = 0; i < pictures.size(); i++) {
            unripe |= pictures.get(i).sharpen(seconds);
        }
        return unripe;
    }

    /**
     * Ends each band before the nearest cluster that lacks its level. One cluster cannot stay coarse alone without a
     * crack. What is off screen counts too, so that a shadow map has the surface that the camera sees.
     */
    void narrow(Bands bands, List<Placement> placements, Lens lens) {
        System.arraycopy(bands.ends, 0, limits, 0, limits.length);
        for (int i = 0; i < placements.size(); i++) {
            placements.get(i).lookThrough(lens, placements.get(i).eye);
            findLimits(hierarchy.clusters.get(0), placements.get(i), bands);
        }
        bands.narrow(hierarchy, limits, lens.parallel);
    }

    /** How blurred a part's own maps, or its baked normals, are for want of mips, in units of UV. */
    float blurOf(int part, boolean bakedNormals) {
        List<Use> uses = usesByPart.get(part);
        float blur = 0;
        for (int i = 0; i < uses.size(); i++) {
            Use use = uses.get(i);
            blur = use.isBakedNormals == bakedNormals ? Math.max(blur, use.picture.blur() * use.uvSide) : blur;
        }
        return blur;
    }

    /** Reads a level's chunks for the caller alone, and waits for the disk. */
    List<Chunk> read(List<Chunk> chunks) {
        try (SectionReader reader = new SectionReader(asset::openStream, table)) {
            List<Chunk> filled = new ArrayList<>();
            for (Chunk chunk : chunks) {
                filled.add(
                        chunk.with(HierarchyCodec.checked(chunk, Sections.wrap(reader.read(layout.sectionOf(chunk))))));
            }
            return filled;
        } catch (IOException e) {
            throw new AssetLoadException("Cannot read " + name() + ": " + e.getMessage(), e);
        }
    }

    private List<Use> usesOf(Geometry look, PartShape shape) {
        List<Use> uses = new ArrayList<>();
        for (TextureSlot slot : TextureSlot.allOf(look)) {
            float side = slot.isBakedNormals()
                    ? Math.max(shape.uvBox[2] - shape.uvBox[0], shape.uvBox[3] - shape.uvBox[1])
                    : 1;
            pictures.stream()
                    .filter(picture -> picture.isOf(slot.texture))
                    .forEach(picture -> uses.add(new Use(picture, side, slot.isBakedNormals())));
        }
        return uses;
    }

    private void findLimits(Cluster cluster, Placement placement, Bands bands) {
        float distance = Placement.distance(placement.eye, cluster.box);
        if (bands.allow(cluster.level, distance)) {
            return;
        }
        float ripeness = childrenOf(cluster).ripeness;
        int finer = cluster.level - 1;
        if (ripeness < 1) {
            limits[finer] = Math.min(limits[finer], distance + ripeness * (bands.ends[finer] - distance));
        }
        for (int i = 0; i < cluster.children.size() && ripeness > 0; i++) {
            findLimits(cluster.children.get(i), placement, bands);
        }
    }

    /** A picture on a part. */
    static final class Use {
        final StreamedPicture picture;

        /** The units of UV that its longer side spans. */
        final float uvSide;

        final boolean isBakedNormals;

        Use(StreamedPicture picture, float uvSide, boolean isBakedNormals) {
            this.isBakedNormals = isBakedNormals;
            this.picture = picture;
            this.uvSide = uvSide;
        }
    }
}
