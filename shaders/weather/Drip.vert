#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Data.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/weather/Crown.glsllib"
#import "VesperFX/Shaders/weather/Streak.glsllib"

// For each place: its position and how far it falls; a random number, drips a second or -1, and 1 if it splashes.
uniform highp sampler2D m_Sources;
uniform float m_DropSize;
uniform float m_Distance;
// The number of places; the slots drawn for each; the drips a second at a place on an edge; the time in periods.
uniform vec4 m_Crowd;
uniform vec3 m_Origin;
uniform vec3 m_Wind;

const float PERIOD = 2.0;
const float SPLASH_SECONDS = 0.25;
const float STREAK_SECONDS = 0.03;
const float GRAVITY = 9.81;
// The acceleration of a heavy drop for each unit of wind speed, a second.
const float DRAG = 0.15;

void main() {
    int drip = vfxTriangle() >> 2;
    int part = vfxTriangle() & 3;
    int source = int((float(drip) + 0.5) / m_Crowd.y);
    float slot = float(drip) - float(source) * m_Crowd.y;
    int record = 2 * min(source, int(m_Crowd.x) - 1);
    vec4 place = vfxFetch(m_Sources, record);
    vec4 more = vfxFetch(m_Sources, record + 1);

    float time = m_Crowd.w + fract(more.x + slot * 0.618034 + 0.1 * fract(more.x * 97.0 * slot));
    uint hash = vfxHash((uint(more.x * 4194304.0) << 2 | uint(slot)) << 8 | uint(time) & 255u);
    vec3 random = vfxRandoms(hash);
    bool falls = float(source) < m_Crowd.x && random.x < (more.y < 0.0 ? m_Crowd.z : more.y) * PERIOD - slot;

    float seconds = fract(time) * PERIOD;
    float flight = min(seconds, sqrt(2.0 * place.w / GRAVITY));
    vec3 pull = vec3(DRAG * m_Wind.x, -GRAVITY, DRAG * m_Wind.z);
    vec3 start = 0.1 * vec3(random.y - 0.5, 0.0, random.z - 0.5);
    vec3 point = m_Origin + place.xyz + (start + 0.5 * pull * flight) * flight;
    float opacity = falls ? vfxRangeFade(point, m_Distance) : 0.0;

    float age = min((seconds - flight) / SPLASH_SECONDS, 1.0);
    float size = 7.0 * m_DropSize;
    bool landed = seconds > flight;
    if (landed && part == 0) {
        vfxRing(point, vec2(0.0), size * vfxRingRadius(age), 0.7 * opacity * more.z * (1.0 - age) * (1.0 - age));
    } else {
        float turn = random.y + float(part) / 3.0;
        vec2 reach = 0.6 + 0.7 * vfxRandoms(vfxHash(hash + uint(part))).xy;
        vec3 droplet = size * vfxDropletAt(turn, reach, age);
        vec3 trail = landed
            ? droplet - size * vfxDropletAt(turn, reach, max(age - 0.22, 0.0))
            : (start + pull * flight) * STREAK_SECONDS;
        opacity *= landed ? more.z * (1.5 - 1.5 * age) : part == 0 ? 1.4 : 0.0;
        vfxStreak(point + droplet, trail, length(trail), m_DropSize * (landed ? 0.55 : 1.0), opacity);
    }
}
