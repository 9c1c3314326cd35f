package vesperfx.contract;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.List;
import java.util.Map;
import vesperfx.fog.Sprites;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.shadow.Sunlit;
import vesperfx.testing.Props;

/** The part of {@link Subjects} for shadows. */
final class ShadowSubjects {
    static final List<FilterSubject> FILTERS = List.of(new FilterSubject(
            SunShadowFilter.class,
            () -> Props.with(new SunShadowFilter(), filter -> {
                filter.setResolution(512);
                filter.setCascades(2);
                filter.setDistance(40);
            }),
            FilterPictures.within(0.25, Sunlit::traced),
            0,
            true,
            Map.of(),
            rig -> {
                rig.root.setShadowMode(ShadowMode.CastAndReceive);
                Props.add(rig.root, new Box(5, 0.1f, 4), ((Geometry) rig.root.getChild(0)).getMaterial(), -10, 20, 12);
                // With something transparent in view it always blends, and so rounds alike in any chain.
                Sprites.add(rig, Vector3f.ZERO, 0.01f, ColorRGBA.BlackNoAlpha).setShadowMode(ShadowMode.Off);
            }));

    private ShadowSubjects() {}
}
