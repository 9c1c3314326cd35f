// Smooths the lines along the curves of the flow, which closes their gaps.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

uniform float m_LineLength;

vec2 sumAlong(vec2 direction) {
    vec2 at = vec2(0.0);
    vec2 sum = vec2(0.0);
    int steps = int(2.0 * m_LineLength);
    for (int i = 1; i <= steps; i++) {
        at += direction;
        sum += exp(-0.5 * float(i * i) / (m_LineLength * m_LineLength)) * vec2(sourceAt(at).x, 1.0);
        vec2 next = flowAt(at);
        direction = dot(next, direction) < 0.0 ? -next : next;
    }
    return sum;
}

void main() {
    vec2 flow = flowAt(vec2(0.0));
    vec2 sum = vec2(sourceAt(vec2(0.0)).x, 1.0) + sumAlong(flow) + sumAlong(-flow);
    gl_FragColor = vec4(sum.x / sum.y);
}
