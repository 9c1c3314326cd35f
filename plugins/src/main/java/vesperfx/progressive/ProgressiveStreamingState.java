package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Brings in the finer levels and mips of every model of {@link ProgressiveFile#stream} that is in a viewport's scene.
 * They are read on a thread of its own, nearest first and ahead of need, and the render thread never waits for them.
 * What is late or does not fit leaves the model coarser, with no hole and no crack, and morphs in when it comes.
 *
 * <p>Attach one; its budgets are for all models together. A model that leaves the scenes gives up all but its coarsest
 * level. So do all when the state is detached or disabled, and its thread ends. A megabyte here is a million bytes.
 */
public final class ProgressiveStreamingState extends BaseAppState {
    private static final Logger LOGGER = Logger.getLogger(ProgressiveStreamingState.class.getName());
    private static final float MEGA = 1e6f;
    private static final Range BUDGET =
            Range.between(0, 1_000_000).in("megabytes").slidingTo(1024);

    private final Settings settings = new Settings();
    private final FloatSetting mainMemory = settings.number("MainMemory", 512, BUDGET);
    private final FloatSetting videoMemory = settings.number("VideoMemory", 384, BUDGET);
    private final FloatSetting upload = settings.number(
            "UploadPerFrame", 4, Range.between(0.01f, 10_000).in("megabytes").slidingTo(16));
    private final Residency<StreamPiece> residency = new Residency<>(new Pieces());
    private final Demand demand = new Demand(residency);

    /** Those that were in a scene in the last frame, and those that have been found in this one. */
    private final List<StreamedModel> models = new ArrayList<>();

    private final List<StreamedModel> found = new ArrayList<>();
    private @Nullable Loader loader;
    private @Nullable Uploads uploads;
    private long baseBytes;
    private int failedReads;

    /** The render manager's live lists, each of which it would wrap anew. */
    private List<List<ViewPort>> views = new ArrayList<>();

    private float seconds;
    private boolean settled;
    private boolean warnedOfBase;

    /** Makes a state with the default budgets. */
    public ProgressiveStreamingState() {
        SettingsAccess.register(this, settings);
    }

    /** Returns the budget for main memory. */
    public float getMainMemory() {
        return mainMemory.peek();
    }

    /**
     * Sets the most direct memory that streamed models hold, in megabytes (0 to 1,000,000, default 512). What is on the
     * GPU counts here too, since the engine keeps a copy. The coarsest levels stay whatever the budget.
     */
    public void setMainMemory(float megabytes) {
        mainMemory.set(megabytes);
    }

    /** Returns the budget for video memory. */
    public float getVideoMemory() {
        return videoMemory.peek();
    }

    /** Sets the most that streamed models have on the GPU, in megabytes (0 to 1,000,000, default 384). */
    public void setVideoMemory(float megabytes) {
        videoMemory.set(megabytes);
    }

    /** Returns the budget for a frame's uploads. */
    public float getUploadPerFrame() {
        return upload.peek();
    }

    /**
     * Sets the most that goes to the GPU in one frame, in megabytes (0.01 to 10,000, default 4). A mip or a cluster
     * that is larger goes up in a frame of its own.
     */
    public void setUploadPerFrame(float megabytes) {
        upload.set(megabytes);
    }

    /** Returns the megabytes that are in main memory, or on their way there. */
    public float getMainMemoryUsed() {
        return (float) (baseBytes + residency.mainBytes) / MEGA;
    }

    /** Returns the megabytes that are on the GPU. */
    public float getVideoMemoryUsed() {
        return (float) (baseBytes + residency.videoBytes) / MEGA;
    }

    /**
     * Returns the pieces that the last frame needed and lacked. At 0 every model has its detail, or is morphing to it.
     */
    public int getMisses() {
        return models.isEmpty() ? 0 : residency.misses;
    }

    /**
     * Returns whether the last frame had all that the budgets and the disk allow: nothing was being read, uploaded or
     * morphed in. A loading screen can wait for that, from the frame after it has placed the model and the camera.
     */
    public boolean isSettled() {
        return settled;
    }

    /** Returns the reads that have failed. The first of each model is logged, with its cause. */
    public int getFailedReads() {
        return failedReads;
    }

    @Override
    public void update(float tpf) {
        seconds = tpf > 0 ? tpf : 0;
    }

    /** By now the scenes and the cameras are where this frame shows them. */
    @Override
    public void render(RenderManager renderManager) {
        takeArrivals();
        found.clear();
        for (int i = 0; i < views.size(); i++) {
            search(views.get(i), renderManager);
        }
        releaseTheRest();
        Dials dials = Dials.of(renderManager);
        long mainLeft = Math.min(dials.memoryLimit, bytesOf(mainMemory)) - baseBytes;
        long videoLeft = Math.min(dials.memoryLimit, bytesOf(videoMemory)) - baseBytes;
        residency.update(mainLeft, videoLeft, bytesOf(upload));
        if (!warnedOfBase && Math.min(mainLeft, videoLeft) < 0) {
            warnedOfBase = true;
            LOGGER.warning(
                    "Streamed models stay at their coarsest: that, with the textures that cannot be streamed, takes "
                            + (float) baseBytes / MEGA + " MB, which is over a budget");
        }
        dials.memoryNeeded += baseBytes + residency.neededBytes;
        settled = residency.isIdle();
        for (int i = 0; i < models.size(); i++) {
            settled &= !models.get(i).ripen(seconds);
        }
    }

    @Override
    protected void initialize(Application application) {
        RenderManager renderManager = application.getRenderManager();
        uploads = new Uploads(renderManager.getRenderer());
        views = Arrays.asList(renderManager.getPreViews(), renderManager.getMainViews(), renderManager.getPostViews());
    }

    @Override
    protected void cleanup(Application application) {
        requireNonNull(uploads).release();
    }

    @Override
    protected void onEnable() {}

    @Override
    protected void onDisable() {
        settled = false;
        found.clear();
        releaseTheRest();
    }

    private static long bytesOf(FloatSetting megabytes) {
        return (long) ((double) megabytes.peek() * MEGA);
    }

    private void search(List<ViewPort> views, RenderManager renderManager) {
        for (int i = 0; i < views.size(); i++) {
            ViewPort view = views.get(i);
            for (Spatial scene : view.getScenes().getArray()) {
                search(scene, view.isEnabled() ? view.getCamera() : null, renderManager);
            }
        }
    }

    /** With no camera, a model is hidden: it wants nothing, and keeps what it has until the room is needed. */
    private void search(Spatial spatial, @Nullable Camera camera, RenderManager renderManager) {
        if (!(spatial instanceof Node)) {
            return;
        }
        Camera seeing = spatial.getLocalCullHint() == CullHint.Always ? null : camera;
        StreamedModel model = spatial instanceof ProgressiveNode ? ((ProgressiveNode) spatial).meshes().stream() : null;
        if (model != null && (model.owner == null || model.owner == this)) {
            serve((ProgressiveNode) spatial, model, seeing, renderManager);
        }
        List<Spatial> children = ((Node) spatial).getChildren();
        for (int i = 0; i < children.size(); i++) {
            search(children.get(i), seeing, renderManager);
        }
    }

    private void serve(
            ProgressiveNode node, StreamedModel model, @Nullable Camera camera, RenderManager renderManager) {
        if (model.owner == null) {
            model.owner = this;
            models.add(model);
            baseBytes += model.baseBytes;
        }
        if (!found.contains(model)) {
            found.add(model);
        }
        if (camera != null) {
            Camera detailCamera = node.getDetailCamera();
            demand.ask(node, model, detailCamera != null ? detailCamera : camera, node.allowedError(renderManager));
        }
    }

    private void releaseTheRest() {
        for (int i = models.size() - 1; i >= 0; i--) {
            StreamedModel model = models.get(i);
            if (!found.contains(model)) {
                residency.drop(piece -> piece.model == model);
                model.ripen(0);
                model.rays.forget();
                model.owner = null;
                models.remove(i);
                baseBytes -= model.baseBytes;
                if (loader != null) {
                    loader.finish(model);
                }
            }
        }
        if (models.isEmpty() && loader != null) {
            loader.stop();
            loader = null;
        }
    }

    private void takeArrivals() {
        Loader source = loader;
        for (Loader.Arrival arrival; source != null && (arrival = source.poll()) != null; ) {
            StreamPiece piece = arrival.piece;
            Throwable failure = arrival.failure;
            if (failure == null) {
                piece.take(arrival.data.toArray(new ByteBuffer[0]));
            } else {
                failedReads++;
                if (!piece.model.hasFailed) {
                    LOGGER.warning("Cannot stream more of " + piece.model.name() + ", which stays coarser: "
                            + (failure.getMessage() != null ? failure.getMessage() : failure));
                }
                piece.model.hasFailed = true;
            }
            residency.arrived(piece, failure == null);
        }
    }

    private final class Pieces implements Residency.Store<StreamPiece> {
        @Override
        public void read(StreamPiece piece) {
            if (loader == null) {
                loader = new Loader();
            }
            loader.read(piece);
        }

        @Override
        public void free(StreamPiece piece) {
            if (piece.state == Residency.State.READING) {
                requireNonNull(loader).callOff(piece);
            }
            piece.free();
        }

        @Override
        public void upload(StreamPiece piece, int portion) {
            piece.upload(portion, requireNonNull(uploads));
        }

        @Override
        public void shown(StreamPiece piece) {
            piece.shown();
        }

        @Override
        public void unload(StreamPiece piece) {
            piece.unload(requireNonNull(uploads));
        }
    }
}
