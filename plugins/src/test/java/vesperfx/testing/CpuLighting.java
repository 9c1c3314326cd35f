package vesperfx.testing;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.util.List;

/** The light that stock jME gives an untextured material, summed over every light with no culling. */
public final class CpuLighting {
    private CpuLighting() {}

    /** What the lights add to each pixel of the rig's scene. */
    public static Pixels render(Rig rig, RayTracer tracer, List<Light> lights) {
        return tracer.render(rig.camera, hit -> {
            Vector3f toEye = rig.camera.getLocation().subtract(hit.position()).normalizeLocal();
            Vector3f sum = new Vector3f();
            for (Light light : lights) {
                Vector3f position =
                        light instanceof SpotLight spot ? spot.getPosition() : ((PointLight) light).getPosition();
                Vector3f offset = position.subtract(hit.position());
                float share = (float) attenuation(light, offset, rig.gamma);
                if (share > 0) {
                    Vector3f reflected = reflect(hit.geometry().getMaterial(), hit.normal(), offset.normalize(), toEye);
                    sum.addLocal(
                            reflected.multLocal(light.getColor().toVector3f()).multLocal(share));
                }
            }
            return sum;
        });
    }

    public static double attenuation(Light light, Vector3f offset, boolean gamma) {
        double radius = light instanceof SpotLight spot ? spot.getSpotRange() : ((PointLight) light).getRadius();
        double distance = offset.length();
        double share = radius == 0 ? 1 : Math.max(0, 1 - distance / radius);
        if (gamma && radius != 0) {
            share /= 1 + distance * distance / radius;
        }
        return share * cone(light, offset.negate(), gamma);
    }

    /** The share of a light that its cone lets out in a direction. */
    public static double cone(Light light, Vector3f outward, boolean gamma) {
        if (!(light instanceof SpotLight spot)) {
            return 1;
        }
        double inner = Math.floor(1000 * Math.cos(spot.getSpotInnerAngle())) / 1000;
        double outer = Math.cos(spot.getSpotOuterAngle());
        double cosine = outward.normalize().dot(spot.getDirection().normalize());
        return Math.pow(Math.max(0, Math.min(1, (cosine - outer) / (inner - outer))), gamma ? 4 : 1);
    }

    private static Vector3f reflect(Material material, Vector3f normal, Vector3f toLight, Vector3f toEye) {
        float nl = Math.max(0, normal.dot(toLight));
        Vector3f halfway = toLight.add(toEye).normalizeLocal();
        double nh = Math.max(0, normal.dot(halfway));
        if (material.getParam("BaseColor") == null) {
            float shininess = material.getParamValue("Shininess");
            float highlight = shininess > 1 ? (float) Math.pow(nh, shininess) : 0;
            return color(material, "Specular")
                    .multLocal(highlight)
                    .addLocal(color(material, "Diffuse"))
                    .multLocal(nl);
        }
        float metallic = material.getParamValue("Metallic");
        double alpha = Math.pow(material.<Float>getParamValue("Roughness"), 2);
        double distribution = alpha * alpha / (Math.PI * Math.pow(nh * nh * (alpha * alpha - 1) + 1, 2));
        double visibility = 1 / (smith(Math.abs(normal.dot(toEye)), alpha / 2) * smith(nl, alpha / 2));
        double vh = toEye.dot(halfway);
        Vector3f base = color(material, "BaseColor");
        Vector3f fresnel = new Vector3f(0.04f, 0.04f, 0.04f)
                .interpolateLocal(base, metallic)
                .interpolateLocal(Vector3f.UNIT_XYZ, (float) Math.pow(2, (-5.55473 * vh - 6.98316) * vh));
        return fresnel.multLocal((float) (distribution * visibility))
                .addLocal(base.mult(1 - metallic))
                .multLocal(nl);
    }

    private static double smith(double cosine, double k) {
        return cosine + Math.sqrt(k + (1 - k) * cosine * cosine);
    }

    private static Vector3f color(Material material, String name) {
        return material.<ColorRGBA>getParamValue(name).toVector3f();
    }
}
