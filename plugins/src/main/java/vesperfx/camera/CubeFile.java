package vesperfx.camera;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A parsed {@code .cube} file: a 1D table, a 3D table, or the one followed by the other. */
final class CubeFile {
    static final int MOST_CHARACTERS = 200_000_000;

    /** Black and white of video levels. */
    private static final float VIDEO_BLACK = 64 / 1023f;

    private static final float VIDEO_SPAN = (940 - 64) / 1023f;

    String title = "";

    @Nullable
    Lookup curves;

    @Nullable
    Lookup cube;

    private final Part flat = new Part(false);
    private final Part deep = new Part(true);
    private final float[] domain = Lookup.unitDomain();
    private final List<String> words = new ArrayList<>();
    private int domainLine;
    private int line;
    private int rows;
    private boolean takesVideo;
    private boolean givesVideo;

    /** Throws an exception that names the line at fault. */
    CubeFile(InputStream in) throws IOException {
        TextLines lines = new TextLines(in, MOST_CHARACTERS);
        try {
            for (String text = lines.next(); text != null; text = lines.next()) {
                line = lines.number();
                take(text);
            }
        } catch (IllegalArgumentException e) {
            throw refusal(lines.number(), e);
        }
        try {
            line = lines.number();
            finish();
        } catch (IllegalArgumentException e) {
            throw refusal(line, e);
        }
    }

    private static IOException refusal(int line, IllegalArgumentException cause) {
        return new IOException("line " + line + ": " + cause.getMessage(), cause);
    }

    private void take(String text) {
        split(text);
        if (words.isEmpty()) {
            return;
        }
        String keyword = words.get(0).toUpperCase(Locale.ROOT);
        switch (keyword) {
            case "TITLE":
                title = titleIn(text.substring(text.indexOf(words.get(0)) + keyword.length()));
                break;
            case "LUT_1D_SIZE":
            case "LUT_3D_SIZE":
                begin(keyword.contains("1") ? flat : deep, keyword);
                break;
            case "DOMAIN_MIN":
            case "DOMAIN_MAX":
                numbers(keyword, 1, 3, domain, keyword.endsWith("N") ? 0 : 3);
                domainLine = line;
                break;
            case "LUT_1D_INPUT_RANGE":
            case "LUT_3D_INPUT_RANGE":
                Part part = keyword.contains("1") ? flat : deep;
                numbers(keyword, 1, 2, part.range, 0);
                part.rangeLine = line;
                break;
            case "LUT_IN_VIDEO_RANGE":
                takesVideo = true;
                break;
            case "LUT_OUT_VIDEO_RANGE":
                givesVideo = true;
                break;
            default:
                takeRow(keyword);
                break;
        }
    }

    /** Words end at blanks, and at the commas of "1, 2, 3". A comment ends the line. */
    private void split(String text) {
        words.clear();
        int end = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
        int start = 0;
        for (int i = 0; i <= end; i++) {
            if (i == end || isBlank(text.charAt(i))) {
                int last = i > start && text.charAt(i - 1) == ',' ? i - 1 : i;
                if (last > start) {
                    words.add(text.substring(start, last));
                }
                start = i + 1;
            }
        }
    }

    /** DOS editors end a file with the character 26. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 26;
    }

    private static String titleIn(String rest) {
        String text = rest.replace('\u201C', '"').replace('\u201D', '"');
        int open = text.indexOf('"');
        int close = text.lastIndexOf('"');
        return close > open ? text.substring(open + 1, close) : text.trim();
    }

    private void begin(Part part, String keyword) {
        if (rows > 0 || part.size > 0) {
            throw new IllegalArgumentException(keyword + " must come once, before the rows");
        }
        float[] size = new float[1];
        numbers(keyword, 1, 1, size, 0);
        if (size[0] != Math.rint(size[0])) {
            throw new IllegalArgumentException(keyword + " must be a whole number, but was " + size[0]);
        }
        part.size = (int) size[0];
        part.values = new float[3 * Lookup.samples(part.isCube, part.size)];
    }

    private void takeRow(String first) {
        if (Character.isLetter(first.charAt(0)) && !first.startsWith("NAN") && !first.startsWith("INF")) {
            throw new IllegalArgumentException(quoted(words.get(0)) + " is not a keyword of .cube files");
        } else if (due() == 0) {
            throw new IllegalArgumentException("expected LUT_3D_SIZE or LUT_1D_SIZE before " + quoted(words.get(0)));
        } else if (rows == due()) {
            throw new IllegalArgumentException("the size calls for " + due() + " rows, and this is one more");
        }
        boolean inCurves = rows < flat.size;
        numbers("a row", 0, 3, (inCurves ? flat : deep).values, 3 * (inCurves ? rows : rows - flat.size));
        rows++;
    }

    private int due() {
        return (flat.values.length + deep.values.length) / 3;
    }

    private void numbers(String what, int skipped, int count, float[] store, int at) {
        if (words.size() - skipped != count) {
            throw new IllegalArgumentException(what + " takes " + count + (count == 1 ? " number" : " numbers")
                    + ", but has " + (words.size() - skipped));
        }
        for (int i = 0; i < count; i++) {
            store[at + i] = number(words.get(skipped + i));
        }
    }

    private static float number(String word) {
        // Java would also take hexadecimal, and a suffix for the type.
        boolean decimal = word.chars().allMatch(c -> "0123456789.,+-eE".indexOf(c) >= 0);
        float value;
        try {
            value = decimal ? Float.parseFloat(word.replace(',', '.')) : Float.NaN;
        } catch (NumberFormatException e) {
            value = Float.NaN;
        }
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException(quoted(word) + " is not a finite number");
        }
        return value;
    }

    private static String quoted(String word) {
        return '"' + word.substring(0, Math.min(word.length(), 40)).replaceAll("\\p{Cntrl}", "?") + '"';
    }

    private void finish() {
        if (due() == 0) {
            throw new IllegalArgumentException("the file has no LUT_3D_SIZE or LUT_1D_SIZE");
        } else if (rows < due()) {
            throw new IllegalArgumentException(
                    "the file ends after " + rows + " rows, but its size calls for " + due());
        }
        float[] outputs = (deep.size > 0 ? deep : flat).values;
        for (int i = 0; givesVideo && i < outputs.length; i++) {
            outputs[i] = (outputs[i] - VIDEO_BLACK) / VIDEO_SPAN;
        }
        curves = lookupOf(flat, true);
        cube = lookupOf(deep, flat.size == 0);
    }

    private @Nullable Lookup lookupOf(Part part, boolean isFirst) {
        if (part.size == 0) {
            return null;
        }
        boolean ranged = part.rangeLine > 0 || !isFirst;
        line = ranged ? part.rangeLine : domainLine;
        float[] ends = new float[6];
        for (int i = 0; i < ends.length; i++) {
            float end = ranged ? part.range[i / 3] : domain[i];
            ends[i] = takesVideo && isFirst ? (end - VIDEO_BLACK) / VIDEO_SPAN : end;
        }
        return new Lookup(part.isCube, part.size, part.values, ends);
    }

    /** One of the two tables, as far as it has been read. */
    private static final class Part {
        final boolean isCube;
        final float[] range = {0, 1};
        float[] values = new float[0];
        int size;
        int rangeLine;

        Part(boolean isCube) {
            this.isCube = isCube;
        }
    }
}
