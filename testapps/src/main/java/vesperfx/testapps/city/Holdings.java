package vesperfx.testapps.city;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;
import vesperfx.testapps.shell.Memory;

/** What the program holds, in bytes and in objects that the driver itself knows. */
record Holdings(long heap, long direct, long glObjects, long programs) {
    static final String HEADING = "heap MB  direct MB  GL objects  programs";

    /** Either kind of memory wanders by about this much from look to look. */
    private static final long BYTE_SLACK = 1_000_000;

    /** For the panes and the chunks of the statue that happen to be in view. */
    private static final int OBJECT_SLACK = 16;

    /** Drivers count their names up from 1. */
    private static final int MOST_NAMES = 500_000;

    static Holdings now() {
        return new Holdings(
                Memory.heap(),
                Memory.direct(),
                count(GL11::glIsTexture)
                        + count(GL15::glIsBuffer)
                        + count(GL30::glIsFramebuffer)
                        + count(GL30::glIsRenderbuffer)
                        + count(GL30::glIsVertexArray)
                        + count(GL15::glIsQuery),
                count(GL20::glIsProgram));
    }

    /** Whether the last holds no more than any of the first half did, while the caches of shaders were filling. */
    static boolean areLevel(List<Holdings> run) {
        Holdings last = run.get(run.size() - 1);
        List<Holdings> early = run.subList(0, (run.size() + 1) / 2);
        return early.stream().anyMatch(each -> last.heap <= each.heap + BYTE_SLACK)
                && early.stream().anyMatch(each -> last.direct <= each.direct + BYTE_SLACK)
                && early.stream().anyMatch(each -> last.glObjects <= each.glObjects + OBJECT_SLACK)
                && early.stream().anyMatch(each -> last.programs <= each.programs + OBJECT_SLACK);
    }

    String row() {
        return String.format(Locale.ROOT, "%7.2f  %9.2f  %10d  %8d", heap / 1e6, direct / 1e6, glObjects, programs);
    }

    private static long count(IntPredicate exists) {
        return IntStream.range(1, MOST_NAMES).filter(exists).count();
    }
}
