// Two premultiplied layers: the whole blur, for pixels that are blurred themselves; and the foreground alone, to lay
// over those that are sharp.

#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/camera/Discs.glsllib"

const float PI = 3.14159265;

ivec2 texel;
ivec2 last;

// Beyond the picture, its mirror image stands in.
vec4 readAt(ivec2 offset) {
    return texelFetch(m_Small, max(last - abs(last - abs(texel + offset)), 0), 0);
}

// The radius to gather over. Shrinking, enlarging and filling blur too, and the squares of radii add.
float radiusOf(float blur, float stride) {
    float rest = blur * blur - 0.7 - 0.6 * stride * stride;
    // A disc reaches no other texel until its radius is a half.
    return sqrt(max(max(rest, 0.25 + 0.4 * (abs(blur) - 1.0) * float(stride < 2.0)), 0.0));
}

// How much of a cell of the grid lies within a disc.
float within(float radius, float distance, float stride) {
    return clamp((radius - distance) / stride + 0.5, 0.0, 1.0);
}

// The share of its light that a cell spreads to a texel.
float spread(float blur, float distance, float stride) {
    float radius = radiusOf(blur, stride);
    return within(radius, distance, stride) / max(PI * (radius * radius / (stride * stride) + 1.0 / 12.0), 1.0);
}

float isBefore(float blur, float ownBlur) {
    return clamp(2.0 * (ownBlur - blur) - 0.5, 0.0, 1.0);
}

// The number of cells to each side in a row of a disc.
int cellsAcross(float radius, float stride, int row) {
    float cells = radius / stride + 0.5;
    return int(sqrt(max(cells * cells - float(row * row), 0.0)));
}

vec4 saturated(vec4 layer) {
    return layer / max(layer.a, 1.0);
}

// What is nearer covers a texel only as far as its own disc reaches. The rest of the texel's disc is the mean of the
// surface itself and what is behind.
vec3 ownSurface(float ownBlur) {
    float stride = strideFor(abs(ownBlur));
    float radius = radiusOf(ownBlur, stride);
    vec4 behind = vec4(0.0);
    vec4 before = vec4(0.0);
    int rows = cellsAcross(radius, stride, 0);
    for (int y = -rows; y <= rows; y++) {
        int columns = cellsAcross(radius, stride, y);
        for (int x = -columns; x <= columns; x++) {
            vec4 other = readAt(ivec2(x, y) * int(stride));
            float distance = length(vec2(x, y)) * stride;
            float nearer = isBefore(other.w, ownBlur);
            behind += vec4(other.rgb, 1.0) * ((1.0 - nearer) * within(radius, distance, stride));
            before += vec4(other.rgb, 1.0) * (other.w > 0.0 ? nearer * spread(other.w, distance, stride) : 0.0);
        }
    }
    before = saturated(before);
    return before.rgb + (1.0 - before.a) * behind.rgb / behind.a;
}

vec4 foreground(float ownBlur) {
    float widest = foregroundBlurAt(texel);
    float stride = strideFor(widest);
    float radius = radiusOf(widest, stride);
    vec4 sum = vec4(0.0);
    int rows = radius > 0.0 && isBefore(-widest, ownBlur) > 0.0 ? cellsAcross(radius, stride, 0) : -1;
    for (int y = -rows; y <= rows; y++) {
        int columns = cellsAcross(radius, stride, y);
        for (int x = -columns; x <= columns; x++) {
            vec4 other = readAt(ivec2(x, y) * int(stride));
            float share = isBefore(other.w, ownBlur) * spread(other.w, length(vec2(x, y)) * stride, stride);
            sum += vec4(other.rgb, 1.0) * (other.w < 0.0 ? share : 0.0);
        }
    }
    return saturated(sum);
}

void main() {
    texel = ivec2(gl_FragCoord.xy);
    last = textureSize(m_Small, 0) - 1;
    float blur = readAt(ivec2(0)).w;
    vec4 own = vec4(ownSurface(blur), 1.0);
    vec4 front = foreground(blur);
    // A sharp texel weighs little, so that enlarging does not drag its colour into a blurred neighbour.
    outFragData[0] = (front + (1.0 - front.a) * own) * (0.002 + clamp(2.0 * abs(blur) - 1.0, 0.0, 1.0));
    // A blurred foreground also covers the sharp pixels that share its texels; unless it would then be filled on the
    // grid of a much wider one.
    float covers = clamp(-2.0 * blur / strideFor(foregroundBlurAt(texel)) - 2.0, 0.0, 1.0);
    outFragData[1] = front + own * ((1.0 - front.a) * covers);
}
