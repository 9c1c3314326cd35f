// A difference of Gaussians across the flow, in hundredths. It is negative on the dark side of an edge.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

uniform float m_LineWidth;

const float WIDER = 1.6;

// Below 1, so that a flat place is well clear of ink.
const float SURROUND = 0.99;

void main() {
    vec2 flow = flowAt(vec2(0.0));
    vec2 stride = strideAlong(vec2(flow.y, -flow.x));
    vec2 sums = sourceAt(vec2(0.0)).xx;
    vec2 totals = vec2(1.0);
    float apart = dot(stride, stride) / (m_LineWidth * m_LineWidth);
    int steps = int(2.0 * WIDER * inversesqrt(apart) + 0.01);
    for (int i = 1; i <= steps; i++) {
        vec2 weights = exp(-0.5 * float(i * i) * apart / vec2(1.0, WIDER * WIDER));
        sums += weights * (sourceAt(float(i) * stride).x + sourceAt(-float(i) * stride).x);
        totals += 2.0 * weights;
    }
    gl_FragColor = vec4(100.0 * dot(sums / totals, vec2(1.0, -SURROUND)));
}
