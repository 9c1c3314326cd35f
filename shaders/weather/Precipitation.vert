#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/weather/Streak.glsllib"

uniform float m_DropSize;
uniform float m_Flutter;
// The cube's centre, relative to the eye, and its side.
uniform vec4 m_Window;
// The number of drops; 1 / the number that are fading in; the range; the phase of the flutter.
uniform vec4 m_Crowd;
// For each group: its place in the cube, and the way that it goes in the time of a streak, with that way's length.
uniform vec4 m_Offsets[8];
uniform vec4 m_StreakVectors[8];

// A smooth wave from -1 to 1 with a period of 1.
vec2 wave(vec2 phase) {
    vec2 t = abs(fract(phase) * 2.0 - 1.0);
    return t * t * (6.0 - 4.0 * t) - 1.0;
}

void main() {
    int group = gl_InstanceID & 7;
    // Each repeat of the buffer is shifted by a sequence that fills the cube evenly.
    vec3 shift = fract(float(gl_InstanceID) * vec3(0.8191725, 0.6710436, 0.5497005));
    vec3 unit = fract(inPosition.xyz + shift + m_Offsets[group].xyz) - 0.5;
    vec3 point = m_Window.xyz + unit * m_Window.w;
    // Whole numbers of swings, so that the phase can wrap.
    point.xz += m_Flutter * wave(floor(13.0 + 20.0 * inPosition.zx) * m_Crowd.w + 37.0 * inPosition.yw + shift.xy);

    vec3 toFace = 0.5 - abs(unit);
    float opacity = min(20.0 * min(toFace.x, min(toFace.y, toFace.z)), 1.0)
        * clamp((m_Crowd.x - float(vfxTriangle()) - 0.5) * m_Crowd.y + 0.5, 0.0, 1.0)
        * vfxRangeFade(point, m_Crowd.z)
        * (vfxRainReaches(point) ? 1.0 : 0.0);
    vec4 streak = m_StreakVectors[group];
    vfxStreak(point, streak.xyz, streak.w, m_DropSize * (0.6 + 0.8 * inPosition.w), opacity);
}
