package vesperfx.testapps.shell;

import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.opengl.GL11;
import vesperfx.core.internal.Meter;
import vesperfx.core.internal.SharedState;

/**
 * Divides the drawing of one frame among its {@link Part}s, by waiting for the GPU whenever another takes over. That
 * slows the frame, so it is for one now and then.
 */
public final class Costs {
    private final RenderManager renderManager;
    private final List<Part> parts;
    private final List<String> names = new ArrayList<>();
    private final double[] milliseconds;
    private int worker;
    private int payer;
    private long since;

    public Costs(RenderManager renderManager, List<Part> parts) {
        this.renderManager = renderManager;
        this.parts = parts;
        parts.forEach(part -> names.add(part.name()));
        names.addAll(List.of("Surface buffer", "The scene"));
        milliseconds = new double[names.size()];
    }

    /** The parts, and then what they share. */
    public List<String> names() {
        return names;
    }

    public void begin() {
        Arrays.fill(milliseconds, 0);
        worker = names.size() - 1;
        payer = worker;
        SharedState.of(renderManager).meter().setListener(this::onTurn);
        renderManager.setRenderFilter(this::onGeometry);
        GL11.glFinish();
        since = System.nanoTime();
    }

    /** Returns the milliseconds of each name. The array is reused. */
    public double[] end() {
        charge(-1);
        SharedState.of(renderManager).meter().setListener(null);
        renderManager.setRenderFilter(null);
        return milliseconds;
    }

    private void onTurn(Object next) {
        worker = ownerOf(next, names.size() - (next == Meter.GAME ? 1 : 2));
        charge(worker);
    }

    private boolean onGeometry(Geometry geometry) {
        charge(ownerOf(geometry, worker));
        return true;
    }

    private int ownerOf(Object work, int otherwise) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).owns().test(work)) {
                return i;
            }
        }
        return otherwise;
    }

    private void charge(int next) {
        if (next != payer) {
            GL11.glFinish();
            long now = System.nanoTime();
            milliseconds[payer] += (now - since) / 1e6;
            since = now;
            payer = next;
        }
    }
}
