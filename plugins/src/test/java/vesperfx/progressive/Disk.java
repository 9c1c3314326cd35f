package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.scene.VertexBuffer;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL31;
import vesperfx.testing.Rig;

/** A baked file in memory that a test can hold up, damage and watch. */
public final class Disk extends AssetInfo {
    final byte[] bytes;
    final AtomicInteger openStreams = new AtomicInteger();
    final AtomicLong bytesRead = new AtomicLong();
    final Set<Thread> readers = ConcurrentHashMap.newKeySet();

    /** A read off the test's thread takes one, while it is held. */
    final Semaphore permits = new Semaphore(0);

    volatile boolean held;

    /** Whether skipping takes time, as in a deflated jar. */
    volatile boolean skipsSlowly;

    private final Thread test = Thread.currentThread();

    public Disk(AssetManager assets, byte[] bytes) {
        super(assets, new AssetKey<>("model.vpb"));
        this.bytes = bytes.clone();
    }

    public static byte[] bake(ProgressiveNode model) {
        try {
            Path file = Files.createTempFile("test", ".vpb");
            ProgressiveFile.write(model, file);
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Draws frames until streaming has nothing more to do, if there is any. */
    public static void settle(Rig rig) {
        ProgressiveStreamingState streaming = rig.states.getState(ProgressiveStreamingState.class);
        until(() -> {
            rig.step(1);
            return streaming == null || !streaming.isEnabled() || streaming.isSettled();
        });
    }

    /** The limit only ends a test that would hang. */
    static void until(BooleanSupplier done) {
        long end = System.nanoTime() + 60_000_000_000L;
        while (!done.getAsBoolean()) {
            assertThat(System.nanoTime()).as("it never happened").isLessThan(end);
            LockSupport.parkNanos(500_000);
        }
    }

    /** Asks OpenGL. */
    static long bytesOnGpu(VertexBuffer buffer) {
        GL15.glBindBuffer(GL31.GL_COPY_READ_BUFFER, buffer.getId());
        return GL15.glGetBufferParameteri(GL31.GL_COPY_READ_BUFFER, GL15.GL_BUFFER_SIZE);
    }

    static Stream<Thread> loaders() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().contains("VesperFX"));
    }

    public ProgressiveNode open() {
        ProgressiveNode model = BakedFile.load(this, false);
        readers.clear();
        return model;
    }

    ProgressiveNode loadWhole() {
        return BakedFile.load(this, true);
    }

    void release() {
        held = false;
        permits.release(1000);
    }

    @Override
    public InputStream openStream() {
        openStreams.incrementAndGet();
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                readers.add(Thread.currentThread());
                try {
                    permits.acquire(held && Thread.currentThread() != test ? 1 : 0);
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
                int count = super.read(into, offset, length);
                bytesRead.addAndGet(Math.max(count, 0));
                return count;
            }

            @Override
            public long skip(long count) throws IOException {
                for (long end = System.nanoTime() + 6_000_000; skipsSlowly && System.nanoTime() < end; ) {
                    LockSupport.parkNanos(1_000_000);
                }
                return super.skip(count);
            }

            @Override
            public void close() {
                openStreams.decrementAndGet();
            }
        };
    }
}
