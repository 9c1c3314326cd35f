package vesperfx.progressive;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Direct buffers that can be freed at once. The collector frees them only when the heap fills, which in a game that
 * makes no garbage is never; and the engine's own way fails, noisily, with its default allocator on Java 9 and later.
 */
final class DirectMemory {
    private static final Logger LOGGER = Logger.getLogger(DirectMemory.class.getName());

    /** Null where this runtime has no way. */
    private static final @Nullable Cleaning CLEANING = findCleaning();

    private interface Cleaning {
        void clean(ByteBuffer buffer) throws ReflectiveOperationException;
    }

    private DirectMemory() {}

    static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Nothing may use the buffer, or any view of it, afterwards. */
    static void free(ByteBuffer buffer) {
        if (CLEANING != null) {
            works(CLEANING, buffer);
        }
    }

    private static @Nullable Cleaning findCleaning() {
        Cleaning sinceJava9 = buffer -> {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            unsafe.getMethod("invokeCleaner", ByteBuffer.class).invoke(instance.get(null), buffer);
        };
        Cleaning onJava8 = buffer -> {
            Object cleaner = Class.forName("sun.nio.ch.DirectBuffer")
                    .getMethod("cleaner")
                    .invoke(buffer);
            cleaner.getClass().getMethod("clean").invoke(cleaner);
        };
        return works(sinceJava9, allocate(1)) ? sinceJava9 : works(onJava8, allocate(1)) ? onJava8 : null;
    }

    private static boolean works(Cleaning cleaning, ByteBuffer buffer) {
        try {
            cleaning.clean(buffer);
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            LOGGER.fine("A buffer is left to the garbage collector: " + e);
            return false;
        }
    }
}
