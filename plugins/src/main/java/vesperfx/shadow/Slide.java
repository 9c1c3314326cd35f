package vesperfx.shadow;

import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;

/** The picture that a spot light projects, and the way that its top points. */
final class Slide {
    final Texture picture;
    final Vector3f top;

    Slide(Texture picture, Vector3f top) {
        this.picture = picture;
        this.top = top.normalize();
    }
}
