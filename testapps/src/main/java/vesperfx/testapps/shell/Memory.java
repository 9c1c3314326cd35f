package vesperfx.testapps.shell;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** The bytes that are reachable, heap and direct together. */
public final class Memory {
    private Memory() {}

    public static long inUse() {
        return heap() + direct();
    }

    /** Collects the garbage first. */
    public static long heap() {
        for (int i = 0; i < 3; i++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    public static long direct() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }

    /** The most that a task holds at any of many looks while it runs. */
    public static long peakOf(Runnable task) {
        long before = inUse();
        long peak = before;
        for (CompletableFuture<?> running = CompletableFuture.runAsync(task); !running.isDone(); ) {
            peak = Math.max(peak, inUse());
            LockSupport.parkNanos(40_000_000);
        }
        return peak - before;
    }
}
