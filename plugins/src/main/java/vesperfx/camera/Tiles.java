package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** Finds, for each tile of a picture, the widest blur that can reach it. */
final class Tiles implements GpuResource {
    /** In texels of the picture. {@code Tiles.glsllib} has the same number. */
    private static final int SIZE = 8;

    private final Target within = new Target(null, Format.RGBA16F);
    private final Target around = new Target(null, Format.RGBA16F);
    private final Passes passes = new Passes();
    private final Passes secondPasses = new Passes();
    private final boolean ofMotion;

    /** A blur is either the vector in x and y, or the radius in w, of which only the negative count. */
    Tiles(boolean ofMotion) {
        this.ofMotion = ofMotion;
    }

    /** No blur is longer than {@code reach} texels. */
    Texture draw(View view, Texture blurs, float reach) {
        int width = (blurs.getImage().getWidth() + SIZE - 1) / SIZE;
        int height = (blurs.getImage().getHeight() + SIZE - 1) / SIZE;
        Material pass = passes.get(view, "Widest");
        pass.setBoolean("Motion", ofMotion);
        pass.setTexture("Source", blurs);
        view.draw(pass, within.borrowed(view, width, height));
        pass = secondPasses.get(view, "Widest");
        pass.setBoolean("Motion", ofMotion);
        pass.setTexture("Source", within.color(0));
        pass.setInt("Around", (int) Math.ceil(reach / SIZE));
        view.draw(pass, around.borrowed(view, width, height));
        return around.color(0);
    }

    @Override
    public void release() {
        within.release();
        around.release();
        passes.release();
        secondPasses.release();
    }
}
