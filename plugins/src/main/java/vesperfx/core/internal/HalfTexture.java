package vesperfx.core.internal;

import java.nio.ByteBuffer;

/** Fills RGBA16F textures from the CPU. */
public final class HalfTexture {
    private static final float LARGEST = 60_000;

    /** The least normal half. What is smaller becomes 0. */
    private static final float SMALLEST = 6.2e-5f;

    private HalfTexture() {}

    /** Rounds a number to 16 bits. The engine's own way truncates, and throws for NaN, which here becomes 0. */
    public static short half(float value) {
        float size = Math.abs(value);
        if (!(size >= SMALLEST)) {
            return 0;
        }
        int bits = (Float.floatToRawIntBits(size < LARGEST ? size : LARGEST) + 0x1000 >> 13) - (112 << 10);
        return (short) (value < 0 ? bits | 0x8000 : bits);
    }

    /** Appends an opaque texel. */
    public static void put(ByteBuffer texels, float r, float g, float b) {
        texels.putShort(half(r)).putShort(half(g)).putShort(half(b)).putShort((short) 0x3C00);
    }
}
