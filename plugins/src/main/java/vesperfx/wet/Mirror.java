package vesperfx.wet;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.function.Consumer;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.ScenePicture;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** What the wet ground mirrors of the picture, found on the screen: sharp for puddles, and drawn out for the rest. */
final class Mirror implements GpuResource {
    private final View view;
    private final ScenePicture scene = new ScenePicture();
    /** First the small picture of the scene, and in the end the result. */
    private final Target picture = new Target(null, Format.RGBA16F).smooth();

    private final Target sharp = new Target(null, Format.RGBA16F).smooth();
    private final Target between = new Target(null, Format.RGBA16F).smooth();
    private final Target blurred = new Target(null, Format.RGBA16F).smooth();
    private final Material shrink;
    private final Material trace;
    private final Material smear;
    private final Material choose;
    private final Vector3f up = new Vector3f();
    private final Vector2f stride = new Vector2f();

    Mirror(View view) {
        this.view = view;
        shrink = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Shrink.j3md");
        trace = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Trace.j3md");
        smear = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Smear.j3md");
        choose = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Choose.j3md");
    }

    /** Draws it, and returns it premultiplied by whether there is ground. */
    Texture draw(Consumer<Material> inputs, Vector3f sky, Vector4f overcast, float roughness) {
        inputs.accept(shrink);
        scene.applyTo(view, shrink);
        shrink.setVector4("Overcast", overcast);
        view.draw(shrink, picture.borrowed(view, 2));

        inputs.accept(trace);
        trace.setTexture("Picture", picture.color(0));
        trace.setVector3("Sky", sky);
        view.draw(trace, sharp.borrowed(view, 2));

        // Slopes of some spread draw a reflection out by twice that, along the way that is up on the screen.
        Matrix4f projection = view.camera().projection();
        view.camera().directionToView(Vector3f.UNIT_Y, up).setZ(0).normalizeLocal();
        float spread = 0.3f * roughness * roughness * (view.camera().isParallel() ? 1 / projection.m11 : 1);
        stride.set(up.x * projection.m00, up.y * projection.m11).multLocal(spread / 5);
        smear(sharp, between);
        stride.multLocal(4);
        smear(between, blurred);
        inputs.accept(choose);
        choose.setTexture("Sharp", sharp.color(0));
        choose.setTexture("Blurred", blurred.color(0));
        view.draw(choose, picture.borrowed(view, 2));
        return picture.color(0);
    }

    @Override
    public void release() {
        scene.release();
        picture.release();
        sharp.release();
        between.release();
        blurred.release();
    }

    private void smear(Target from, Target to) {
        smear.setTexture("Source", from.color(0));
        smear.setVector2("Stride", stride);
        view.draw(smear, to.borrowed(view, 4));
    }
}
