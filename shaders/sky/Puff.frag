// One sprite of a cloud, at half size: texel n stands for pixel 2n. Its pattern and its light belong to the cloud's own
// space, so it does not turn with the camera, and the order of two sprites hardly shows.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Fog.glsllib"
#import "VesperFX/Shaders/core/QuickNoise.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform highp sampler3D m_Noise;
uniform vec3 m_ToSun;
uniform vec3 m_Sunlight;
uniform vec3 m_Ambient;
uniform float m_Roughness;

flat in vec4 ball;
flat in vec4 home;
flat in vec4 body;
flat in vec4 cloud;
flat in vec4 turn;

vec3 inCloud(vec3 way) {
    return way + 2.0 * cross(turn.xyz, cross(turn.xyz, way) + turn.w * way);
}

void main() {
    ivec2 size = textureSize(m_SurfaceDepth, 0);
    ivec2 pixel = min(2 * ivec2(gl_FragCoord.xy), size - 1);
    vec2 uv = (vec2(pixel) + 0.5) / vec2(size);
    VfxSight inView = vfxSightAt(uv);
    VfxSight sight = vfxInWorld(inView);
    float middle = dot(ball.xyz - sight.start, sight.direction);
    vec3 miss = (sight.start + sight.direction * middle - ball.xyz) / ball.w;
    float inside = 1.0 - dot(miss, miss);
    if (inside <= 0.0) {
        discard;
    }

    // It is a slab as thick as the ball, of which the scene and the near plane each cut a part off.
    float depth = texelFetch(m_SurfaceDepth, pixel, 0).r;
    float from = max(middle - ball.w, vfxViewPosition(uv, 0.0).z / inView.direction.z);
    float to = min(middle + ball.w, depth < 1.0 ? vfxViewPosition(uv, depth).z / inView.direction.z : 1e30);
    float kept = max(to - from, 0.0) / (2.0 * ball.w);

    vec3 normal = miss - sight.direction * sqrt(inside);
    vec3 place = home.xyz + inCloud(mix(miss, normal, 0.5)) * (ball.w / home.w);
    float noise = m_Roughness * vfxQuickFractal(m_Noise, 3.0 * place + cloud.w, 3, 0.0);
    float dense = max(inside - max(0.25 * m_Roughness - noise, 0.0) * 1.3 * (1.0 - 0.6 * inside), 0.0);
    float opacity = (1.0 - exp(-body.a * dense * dense)) * kept;

    // The light falls off through the cloud, away from the sun and towards the base.
    float sunward = dot(place / cloud.xyz, inCloud(m_ToSun)) + 0.45 * dot(normal, m_ToSun) + 0.55 * noise;
    float height = place.y / cloud.y + 0.3 * noise;
    vec3 light = m_Sunlight * (0.06 + 0.6 * smoothstep(-0.7, 1.0, sunward)) + m_Ambient * (1.15 + 0.4 * clamp(height, -1.0, 1.0));
    vec4 fog = vfxFog(sight.start, sight.direction, max(mix(from, to, 0.3), 0.0));
    gl_FragColor = vec4(min(light * body.rgb * fog.a + fog.rgb, 60000.0), 1.0) * opacity;
}
