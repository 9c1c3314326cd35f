// The widest blur in a tile; or, with AROUND, the widest of the tiles nearby that reaches this one.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Tiles.glsllib"

uniform sampler2D m_Source;

float reachOf(vec4 blur) {
    #ifdef MOTION
        return length(blur.xy);
    #else
        return -blur.w;
    #endif
}

void main() {
    ivec2 tile = ivec2(gl_FragCoord.xy);
    ivec2 last = textureSize(m_Source, 0) - 1;
    vec4 widest = vec4(0.0);
    float most = 0.0;
    #ifdef AROUND
        const int FROM = -AROUND;
        const int TO = AROUND;
        ivec2 origin = tile;
    #else
        const int FROM = 0;
        const int TO = TILE - 1;
        ivec2 origin = TILE * tile;
    #endif
    for (int y = FROM; y <= TO; y++) {
        for (int x = FROM; x <= TO; x++) {
            vec4 blur = texelFetch(m_Source, clamp(origin + ivec2(x, y), ivec2(0), last), 0);
            float reach = reachOf(blur);
            #ifdef AROUND
                reach *= step(length(max(abs(vec2(x, y)) - 1.0, 0.0)) * float(TILE), reach);
            #endif
            widest = reach > most ? blur : widest;
            most = max(most, reach);
        }
    }
    gl_FragColor = widest;
}
