package vesperfx.sky;

import com.jme3.light.LightProbe;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.Arrays;
import vesperfx.core.internal.CubeFaces;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.light.Harmonics;

/**
 * The sky as a light probe, with plain ground below. Stock PBR multiplies a probe by the ambient light, which {@code
 * Lighting} needs as it is, so the probe holds the sky divided by that.
 */
final class SkyProbe implements GpuResource {
    private static final int SIDE = 32;
    private static final int LEVELS = 6;

    /** From this level on the picture is nearer to what a matte surface sees than to a blurred mirror. */
    private static final int FIRST_MATTE = 4;

    /** The sine of the angle under the horizon at which haze has given way to ground. */
    private static final float HAZY_GROUND = 0.12f;

    private static final Vector3f[][] DIRECTIONS = directions();
    private static final DomeSampler SAMPLER = new DomeSampler(6 * SIDE * SIDE, i -> DIRECTIONS[0][i]);

    final LightProbe probe = new LightProbe();

    /** The mean of what a white surface shows, over all its normals. */
    final Vector3f ambient = new Vector3f();

    private final Harmonics harmonics = new Harmonics();
    private final Image faces = new Image(Format.RGBA16F, SIDE, SIDE, null, ColorSpace.Linear);
    private final float[] level = new float[3 * SIDE * SIDE];
    private final Vector3f ground = new Vector3f();
    private final Vector3f scale = new Vector3f();
    private final Vector3f scratch = new Vector3f();

    SkyProbe() {
        int[] sizes = new int[LEVELS];
        Arrays.setAll(sizes, i -> 8 * (SIDE >> i) * (SIDE >> i));
        for (int face = 0; face < 6; face++) {
            faces.addData(BufferUtils.createByteBuffer(Arrays.stream(sizes).sum()));
        }
        faces.setMipMapSizes(sizes);
        TextureCubeMap cube = new TextureCubeMap(faces);
        cube.setMinFilter(Texture.MinFilter.Trilinear);
        cube.setAnisotropicFilter(1);
        Vector3f[] coefficients = new Vector3f[Harmonics.COUNT];
        Arrays.setAll(coefficients, i -> new Vector3f());
        probe.setName("VesperFX sky");
        probe.setShCoeffs(coefficients);
        probe.setPrefilteredMap(cube);
        probe.setNbMipMaps(LEVELS);
        probe.getArea().setRadius(1e6f);
        probe.setReady(true);
    }

    void paint(SkyPicture picture, Vector3f groundAlbedo, boolean mirrors) {
        float[] sky = picture.radiance;
        Dome.lightUnder(sky, ground)
                .scaleAdd(Math.max(picture.toLight.y, 0), picture.light, ground)
                .multLocal(groundAlbedo);
        harmonics.clear();
        for (int point = 0; point < Dome.POINTS; point++) {
            harmonics.add(
                    Dome.directionOf(point, scratch),
                    Dome.areaOf(point),
                    sky[3 * point],
                    sky[3 * point + 1],
                    sky[3 * point + 2]);
        }
        harmonics.addLowerHalf(ground);
        harmonics.diffuse();
        float[] sums = harmonics.coefficients;
        ambient.set(sums[0], sums[1], sums[2]);
        scale.set(1 / Math.max(ambient.x, 1e-9f), 1 / Math.max(ambient.y, 1e-9f), 1 / Math.max(ambient.z, 1e-9f));
        for (int i = 0; i < Harmonics.COUNT; i++) {
            probe.getShCoeffs()[i]
                    .set(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2])
                    .multLocal(scale);
        }
        for (int face = 0; mirrors && face < 6; face++) {
            paintFace(face, sky);
        }
        faces.setUpdateNeeded();
    }

    @Override
    public void release() {
        Gpu.free(faces);
    }

    private void paintFace(int face, float[] sky) {
        for (int i = 0; i < SIDE * SIDE; i++) {
            int texel = face * SIDE * SIDE + i;
            float below = FastMath.saturate(-DIRECTIONS[0][texel].y / HAZY_GROUND);
            for (int channel = 0; channel < 3; channel++) {
                float above = below < 1 ? SAMPLER.read(sky, texel, channel) : 0;
                level[3 * i + channel] = above + below * (ground.get(channel) - above);
            }
        }
        ByteBuffer texels = faces.getData(face);
        texels.clear();
        for (int mip = 0; mip < LEVELS; mip++) {
            int side = SIDE >> mip;
            for (int i = 0; i < side * side; i++) {
                if (mip >= FIRST_MATTE) {
                    harmonics.at(DIRECTIONS[mip][face * side * side + i], 0, scratch);
                } else {
                    scratch.set(level[3 * i], level[3 * i + 1], level[3 * i + 2]);
                }
                HalfTexture.put(texels, scratch.x * scale.x, scratch.y * scale.y, scratch.z * scale.z);
            }
            halve(side);
        }
    }

    private void halve(int side) {
        for (int i = 0; i < 3 * (side / 2) * (side / 2); i++) {
            int texel = i / 3;
            int from = 6 * (texel / (side / 2) * side + texel % (side / 2)) + i % 3;
            level[i] = (level[from] + level[from + 3] + level[from + 3 * side] + level[from + 3 * side + 3]) / 4;
        }
    }

    private static Vector3f[][] directions() {
        Vector3f[][] all = new Vector3f[LEVELS][];
        for (int mip = 0; mip < LEVELS; mip++) {
            int side = SIDE >> mip;
            all[mip] = new Vector3f[6 * side * side];
            Arrays.setAll(
                    all[mip],
                    i -> CubeFaces.direction(
                            i / (side * side),
                            (i % side + 0.5f) / side,
                            ((float) (Math.floorDiv(i, side) % side) + 0.5f) / side));
        }
        return all;
    }
}
