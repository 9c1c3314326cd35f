package vesperfx.bounce;

import com.jme3.bounding.BoundingBox;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The oracle of bounced light. It gathers from the eye's side, where the library shoots from the lights'. */
public final class PathTracer {
    private final Rig rig;
    private final RayTracer tracer;
    private final List<Light> lights;

    private Geometry panel;

    public PathTracer(Rig rig, List<Light> lights) {
        this.rig = rig;
        this.tracer = new RayTracer(rig.root);
        this.lights = lights;
    }

    /** Has the scene's one glowing quad aimed at, which is far less noisy than waiting for rays to hit it. */
    PathTracer aimingAt(Geometry quad) {
        panel = quad;
        return this;
    }

    /**
     * What every so many pixels reflect of the light from other surfaces, after at most so many bounces. Hits fade out
     * towards a radius. The other pixels are black.
     */
    public Pixels indirect(int stride, int rays, int bounces, float radius) {
        int width = rig.camera.getWidth();
        float[] rgb = new float[3 * width * rig.camera.getHeight()];
        IntStream.range(0, (rgb.length / 3 + stride - 1) / stride).parallel().forEach(n -> {
            int i = n * stride;
            RayTracer.Hit hit = tracer.see(rig.camera, i % width + 0.5f, i / width + 0.5f);
            Random random = new Random(31L * i);
            Vector3f sum = new Vector3f();
            for (int ray = 0; ray < rays && hit != null; ray++) {
                sum.addLocal(
                        fromPanel(hit, random).multLocal(reflectanceOf(hit)).divideLocal(rays));
                RayTracer.Hit next = leave(hit, (ray + random.nextDouble()) / rays, random.nextDouble());
                if (next != null) {
                    float fade = (float) Math.max(0, 1 - Math.pow(next.distance() / radius, 2));
                    sum.addLocal(radiance(next, bounces, random)
                            .multLocal(reflectanceOf(hit))
                            .multLocal(fade / rays));
                }
            }
            System.arraycopy(sum.toArray(null), 0, rgb, 3 * i, 3);
        });
        return new Pixels(width, rig.camera.getHeight(), rgb);
    }

    private RayTracer.Hit leave(RayTracer.Hit hit, double outwards, double around) {
        return tracer.trace(lifted(hit), RayTracer.diffuse(hit.normal(), outwards, around));
    }

    private Vector3f radiance(RayTracer.Hit hit, int bounces, Random random) {
        ColorRGBA glow = hit.geometry().getMaterial().getParamValue("Color");
        if (glow != null || bounces == 0) {
            return glow == null || panel != null ? new Vector3f() : glow.toVector3f();
        }
        RayTracer.Hit next = leave(hit, random.nextDouble(), random.nextDouble());
        Vector3f light = next == null ? new Vector3f() : radiance(next, bounces - 1, random);
        lights.forEach(each -> light.addLocal(direct(each, hit)));
        return light.addLocal(fromPanel(hit, random)).multLocal(colorOf(hit));
    }

    private Vector3f fromPanel(RayTracer.Hit hit, Random random) {
        if (panel == null) {
            return new Vector3f();
        }
        Vector3f half = ((BoundingBox) panel.getModelBound()).getExtent(null);
        Vector3f local = new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), 0).multLocal(half);
        Vector3f offset = panel.getWorldMatrix().mult(local).subtractLocal(lifted(hit));
        Vector3f way = offset.normalize();
        RayTracer.Hit met = hit.normal().dot(way) > 0 ? tracer.trace(lifted(hit), way) : null;
        if (met == null || met.geometry() != panel) {
            return new Vector3f();
        }
        float share = -hit.normal().dot(way) * met.normal().dot(way) * 4 * half.x * half.y / offset.lengthSquared();
        return panel.getMaterial()
                .<ColorRGBA>getParamValue("Color")
                .toVector3f()
                .multLocal(share / FastMath.PI);
    }

    private Vector3f direct(Light light, RayTracer.Hit hit) {
        Vector3f offset = light instanceof DirectionalLight sun
                ? sun.getDirection().mult(-1e4f)
                : (light instanceof SpotLight spot ? spot.getPosition() : ((PointLight) light).getPosition())
                        .subtract(hit.position());
        double share = Math.max(0, hit.normal().dot(offset.normalize()))
                * (light instanceof DirectionalLight ? 1 : CpuLighting.attenuation(light, offset, rig.gamma));
        RayTracer.Hit blocker = share > 0 ? tracer.trace(lifted(hit), offset.normalize()) : null;
        return light.getColor()
                .toVector3f()
                .multLocal(blocker != null && blocker.distance() < offset.length() ? 0 : (float) share);
    }

    private static Vector3f lifted(RayTracer.Hit hit) {
        return hit.position().add(hit.normal().mult(1e-3f));
    }

    /** A PBR surface that is no metal gives back 4% more, as highlights. */
    private static Vector3f reflectanceOf(RayTracer.Hit hit) {
        Float metallic = hit.geometry().getMaterial().getParamValue("Metallic");
        return colorOf(hit).addLocal(Vector3f.UNIT_XYZ.mult(metallic == null ? 0 : 0.04f * (1 - metallic)));
    }

    private static Vector3f colorOf(RayTracer.Hit hit) {
        Material material = hit.geometry().getMaterial();
        ColorRGBA color = material.getParamValue(material.getParam("BaseColor") == null ? "Diffuse" : "BaseColor");
        return color == null ? new Vector3f() : color.toVector3f();
    }
}
