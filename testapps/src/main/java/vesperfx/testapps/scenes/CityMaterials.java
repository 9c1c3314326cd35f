package vesperfx.testapps.scenes;

import static vesperfx.testapps.scenes.Textures.grey;
import static vesperfx.testapps.scenes.Textures.noise;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;

/** The city's stock materials, with their painted textures. */
record CityMaterials(Material street, Material facade, Material plain, Material glow) {
    /** Windows along each side of the facade's texture. */
    static final int WINDOWS = 16;

    static CityMaterials of(AssetManager assets) {
        Material street = pbr(assets, 0.55f);
        street.setTexture("BaseColorMap", Textures.paint(512, 512, CityMaterials::paintStreet));
        Material facade = pbr(assets, 0.8f);
        facade.setTexture("BaseColorMap", Textures.paint(256, 256, (u, v) -> grey(isWindow(u, v) ? 0.2f : 0.85f)));
        facade.setTexture("EmissiveMap", Textures.paint(256, 256, CityMaterials::paintLitWindows));
        facade.setFloat("EmissiveIntensity", 0.55f);
        return new CityMaterials(street, facade, pbr(assets, 0.8f), glow(assets));
    }

    static Material pbr(AssetManager assets, float roughness) {
        Material material = new Material(assets, "Common/MatDefs/Light/PBRLighting.j3md");
        material.setBoolean("UseVertexColor", true);
        material.setFloat("Metallic", 0);
        material.setFloat("Roughness", roughness);
        return material;
    }

    static Material glow(AssetManager assets) {
        Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setBoolean("VertexColor", true);
        return material;
    }

    /** One block from above, with half a road on each side. */
    private static ColorRGBA paintStreet(float u, float v) {
        float fromX = Math.min(u, 1 - u) * City.PITCH;
        float fromZ = Math.min(v, 1 - v) * City.PITCH;
        float across = Math.min(fromX, fromZ);
        float along = Math.max(fromX, fromZ);
        float grain = 0.04f * noise((int) (u * 512), (int) (v * 512));
        if (across > City.HALF_ROAD) {
            boolean joint = fromX % 1.25f < 0.08f || fromZ % 1.25f < 0.08f;
            return grey(grain + (across < City.HALF_ROAD + 0.3f ? 0.72f : joint ? 0.46f : 0.58f));
        }
        boolean crossing =
                along > City.HALF_ROAD + 0.5f && along < City.HALF_ROAD + 3 && (across + 0.3f) % 1.25f < 0.6f;
        boolean dash = across < 0.1f && along > City.HALF_ROAD + 4.5f && along % 4 > 2;
        return grey(grain + (crossing || dash ? 0.8f : 0.36f));
    }

    private static boolean isWindow(float u, float v) {
        return Math.abs(u * WINDOWS % 1 - 0.5f) < 0.25f && Math.abs(v * WINDOWS % 1 - 0.55f) < 0.24f;
    }

    private static ColorRGBA paintLitWindows(float u, float v) {
        int column = (int) (u * WINDOWS);
        int storey = (int) (v * WINDOWS);
        if (!isWindow(u, v) || noise(column, storey) > 0.17f) {
            return ColorRGBA.Black;
        }
        float level = 0.5f + 0.5f * noise(column + 99, storey);
        boolean warm = noise(column, storey + 99) < 0.8f;
        return warm
                ? new ColorRGBA(level, 0.8f * level, 0.5f * level, 1)
                : new ColorRGBA(0.65f * level, 0.8f * level, level, 1);
    }
}
