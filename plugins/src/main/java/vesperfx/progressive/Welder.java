package vesperfx.progressive;

/**
 * Numbers a soup's vertices in the order of their first use, with one number for those whose leading floats are equal.
 */
final class Welder {
    private final Soup soup;
    private final int width;
    private final boolean byPart;

    /** Each holds a number plus one, or 0. */
    private final int[] table;

    private final int[] numbers;
    private final int[] vertices;
    private int count;

    Welder(Soup soup, int width, boolean byPart) {
        this.soup = soup;
        this.width = width;
        this.byPart = byPart;
        table = new int[Integer.highestOneBit(soup.vertexCount * 3 / 2 + 1) * 2];
        numbers = new int[soup.vertexCount];
        vertices = new int[soup.vertexCount];
    }

    int numberOf(int vertex) {
        if (numbers[vertex] == 0) {
            int slot = hash(vertex) & table.length - 1;
            while (table[slot] != 0 && !areEqual(vertices[table[slot] - 1], vertex)) {
                slot = slot + 1 & table.length - 1;
            }
            if (table[slot] == 0) {
                vertices[count++] = vertex;
                table[slot] = count;
            }
            numbers[vertex] = table[slot];
        }
        return numbers[vertex] - 1;
    }

    int count() {
        return count;
    }

    int vertexOf(int number) {
        return vertices[number];
    }

    float[] values() {
        float[] values = new float[count * width];
        for (int number = 0; number < count; number++) {
            System.arraycopy(soup.vertices, vertices[number] * soup.stride, values, number * width, width);
        }
        return values;
    }

    private int hash(int vertex) {
        int hash = byPart ? soup.parts[vertex] : 0;
        for (int i = 0; i < width; i++) {
            // Adding 0 makes -0 into 0.
            hash = (Integer.rotateLeft(hash, 13)
                            ^ Float.floatToRawIntBits(soup.vertices[vertex * soup.stride + i] + 0f))
                    * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        return hash;
    }

    private boolean areEqual(int first, int second) {
        for (int i = 0; i < width; i++) {
            if (soup.vertices[first * soup.stride + i] != soup.vertices[second * soup.stride + i]) {
                return false;
            }
        }
        return !byPart || soup.parts[first] == soup.parts[second];
    }
}
