package vesperfx.camera;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a text file whatever its encoding and its line ends, and refuses one that is too long. */
final class TextLines {
    static final int LONGEST_LINE = 65_536;

    private final Reader reader;
    private final boolean inBytes;
    private final int mostCharacters;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private int characters;
    private int number;
    private boolean afterReturn;

    TextLines(InputStream stream, int mostCharacters) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, 4);
        int[] head = {in.read(), in.read(), in.read(), in.read()};
        for (int i = head.length - 1; i >= 0; i--) {
            if (head[i] >= 0) {
                in.unread(head[i]);
            }
        }
        Charset charset = charsetOf(head);
        this.reader = new InputStreamReader(in, charset);
        this.inBytes = charset.equals(StandardCharsets.ISO_8859_1);
        this.mostCharacters = mostCharacters;
    }

    /** The number of the last line read, from 1. */
    int number() {
        return Math.max(1, number);
    }

    /** Returns null at the end. Throws {@link IllegalArgumentException} past a limit. */
    @Nullable
    String next() throws IOException {
        int c = read();
        c = afterReturn && c == '\n' ? read() : c;
        if (c < 0) {
            return null;
        }
        number++;
        line.setLength(0);
        boolean plain = true;
        for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
            if (line.length() == LONGEST_LINE) {
                throw new IllegalArgumentException("a line may have at most " + LONGEST_LINE + " characters");
            }
            line.append((char) c);
            plain &= c < 128;
        }
        afterReturn = c == '\r';
        return plain ? line.toString() : decoded(line.toString()).replace("\uFEFF", "");
    }

    /** Without a byte-order mark, the zeros beside a first plain character give a wide encoding away. */
    private static Charset charsetOf(int[] head) {
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        } else if (head[0] == 0 || (head[0] == 0xFE && head[1] == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        } else if (head[1] == 0 || (head[0] == 0xFF && head[1] == 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.ISO_8859_1;
    }

    /** Bytes that are not UTF-8 come from a Western code page. */
    private String decoded(String text) {
        if (!inBytes) {
            return text;
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        return unicode.indexOf('\uFFFD') < 0 ? unicode : new String(bytes, Charset.forName("windows-1252"));
    }

    private int read() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, reader.read(buffer));
            characters += end;
            if (characters > mostCharacters) {
                throw new IllegalArgumentException("the file may have at most " + mostCharacters + " characters");
            }
        }
        return at < end ? buffer[at++] : -1;
    }
}
