package vesperfx.terrain;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.MeshPass;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.TargetPair;

/** Steps a basin on the GPU. The basin keeps what was last read back, which is where a lost context starts again. */
final class GpuSolver implements GpuResource {
    /** As {@code Tide.frag} draws it. */
    final Target tide = new Target(null, Format.RGBA16F, Format.RGBA16F).smooth();

    private final Basin basin;
    private final Rates rates;
    private final RenderManager renderManager;
    private final MeshPass screen = MeshPass.ofScreen();
    private final Material flow;
    private final Material look;
    private final TargetPair targets = new TargetPair(Format.RGBA32F, Format.RGBA32F);
    private final Texture2D[] sent = new Texture2D[2];
    private final FloatBuffer[] floats = new FloatBuffer[2];
    private final Runnable stepping = this::drawSteps;
    private final Runnable reading = this::readBack;
    private final IdentityHashMap<Texture, FrameBuffer> readers = new IdentityHashMap<>();

    /** Until a step is drawn, the textures that were sent have the state. */
    private boolean drawn;

    private int wanted;

    GpuSolver(Basin basin, Rates rates, RenderManager renderManager, AssetManager assets) {
        this.basin = basin;
        this.rates = rates;
        this.renderManager = renderManager;
        flow = new Material(assets, "VesperFX/MatDefs/terrain/Flow.j3md");
        look = new Material(assets, "VesperFX/MatDefs/terrain/Tide.j3md");
        flow.setVector4("WaterRates", rates.water);
        flow.setVector4("Wear", rates.wear);
        flow.setVector4("Slopes", rates.slopes);
        flow.setParam("Springs", VarType.Vector4Array, rates.springs);
        for (int i = 0; i < 2; i++) {
            ByteBuffer bytes = BufferUtils.createByteBuffer(4 * Float.BYTES * basin.cells());
            floats[i] = bytes.asFloatBuffer();
            sent[i] = Target.unfiltered(
                    new Texture2D(new Image(Format.RGBA32F, basin.columns, basin.rows, bytes, ColorSpace.Linear)));
        }
        send();
    }

    /** Goes on from the basin as it is now. */
    void send() {
        for (int i = 0; i < 2; i++) {
            floats[i].clear();
            floats[i].put(i == 0 ? basin.ground : basin.water);
            sent[i].getImage().setUpdateNeeded();
        }
        drawn = false;
    }

    /** Takes some steps, or none, and draws the tide. */
    void step(int steps) {
        wanted = steps;
        Gpu.aside(renderManager, stepping);
    }

    /** Brings the basin up to date, which waits for the GPU. */
    void fetch() {
        if (isOnTarget()) {
            Gpu.aside(renderManager, reading);
        }
    }

    @Override
    public void release() {
        readers.values().forEach(Gpu::free);
        readers.clear();
        targets.release();
        Arrays.stream(sent).forEach(Gpu::free);
        tide.release();
        screen.release();
        drawn = false;
    }

    private boolean isOnTarget() {
        if (drawn && !targets.now().isIntact()) {
            send();
        }
        return drawn;
    }

    private void drawSteps() {
        flow.setInt("SpringCount", rates.springCount);
        for (int i = 0; i < wanted; i++) {
            feed(flow);
            draw(flow, targets.advance());
            drawn = true;
        }
        feed(look);
        draw(look, tide);
    }

    private void feed(Material pass) {
        pass.setTexture("Ground", isOnTarget() ? targets.now().color(0) : sent[0]);
        pass.setTexture("Water", drawn ? targets.now().color(1) : sent[1]);
    }

    private void draw(Material pass, Target target) {
        Gpu.bind(renderManager.getRenderer(), target.sized(basin.columns, basin.rows));
        screen.draw(renderManager, pass, 1);
    }

    /** The engine reads only a frame buffer's first texture, so each has one of its own. */
    private void readBack() {
        for (int i = 0; i < 2; i++) {
            FrameBuffer reader = readers.get(targets.now().color(i));
            if (reader == null) {
                reader = new FrameBuffer(basin.columns, basin.rows, 1);
                reader.addColorTarget(
                        FrameBuffer.FrameBufferTarget.newTarget(targets.now().color(i)));
                readers.put(targets.now().color(i), reader);
            }
            ByteBuffer bytes = sent[i].getImage().getData(0);
            bytes.clear();
            Gpu.bind(renderManager.getRenderer(), reader);
            renderManager.getRenderer().readFrameBufferWithFormat(reader, bytes, Format.RGBA32F);
            floats[i].clear();
            floats[i].get(i == 0 ? basin.ground : basin.water);
        }
    }
}
