package vesperfx.testing;

import com.jme3.asset.AssetInfo;
import com.jme3.shader.plugins.GLSLLoader;
import java.io.IOException;

/**
 * Loads stock fragment shaders with two faults of jME 3.8.1 mended, so that they can be the oracle on Mesa. Neither
 * changes the shading, and the libraries that VesperFX imports stay as they are.
 */
public final class MendedStockShaders extends GLSLLoader {
    @Override
    public Object load(AssetInfo info) throws IOException {
        String source = (String) super.load(info);
        String name = info.getKey().getName();
        if (name.endsWith("/SPLighting.frag")) {
            // It declares the fog's uniforms a second time, which Mesa refuses.
            int own = source.indexOf("varying float fog_distance;");
            return source.substring(0, own) + source.substring(own).replaceAll("uniform \\w+ m_\\w*Fog\\w*;", "");
        }
        // They add to members that were never set, which most drivers make zero and Mesa leaves as noise.
        return name.startsWith("Common/")
                ? source.replace("= PBRLightingUtils_createPBRSurface(worldViewDir);", """
                        = PBRLightingUtils_createPBRSurface(worldViewDir);
                        surface.diffuseColor = surface.specularColor = surface.bakedLightContribution = vec3(0.0);
                        surface.directLightContribution = surface.envLightContribution = vec3(0.0);
                        surface.NdotV = surface.brightestNonGlobalLightStrength = 0.0;
                        """)
                : source;
    }
}
