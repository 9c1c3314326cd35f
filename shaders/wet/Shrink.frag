// The scene at half size, as dark as the water makes it, with its depth in the alpha.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

// What the rain's haze is about to make of the sky: its colour, and its share.
uniform vec4 m_Overcast;

in vec2 screenUv;

void main() {
    ivec2 pixel = vfxWaterPixel(screenUv);
    vec3 color = vfxSceneColor(vfxWaterUv(pixel)).rgb * texelFetch(m_WaterShares, pixel, 0).z;
    // Ground is put out of reach, or its coarse depth would stop its own rays.
    float z = texelFetch(m_WaterKind, pixel, 0).z > 0.5 ? 0.9 * VFX_FAR : texelFetch(m_WaterShape, pixel, 0).z;
    color = z >= 0.99 * VFX_FAR ? mix(color, m_Overcast.rgb, m_Overcast.a) : color;
    // One NaN would spread along the whole blur.
    gl_FragColor = vec4(dot(abs(color), vec3(1.0)) < 1e30 ? min(color, 16.0) : vec3(0.0), z);
}
