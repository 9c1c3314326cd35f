package vesperfx.testapps.city;

import com.jme3.util.BufferAllocatorFactory;
import com.jme3.util.PrimitiveAllocator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vesperfx.testapps.shell.UsageException;

/** Looks for leaks. */
@Command(
        name = "soak",
        description = "Switches and resizes a small night city at random, and fails if memory or GL objects grow.")
public final class SoakCommand implements Callable<Integer> {
    private static final int LOOKS = 10;
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;

    /** Before each look all but the governor is on for so long, and the engine deletes what has been collected. */
    private static final int CALM_FRAMES = 40;

    @Option(names = "--frames", paramLabel = "N", description = "The length of the run (default 20000).")
    private int frames = 20_000;

    @Option(names = "--seed", paramLabel = "N", description = "Another gives other switching (default 1).")
    private long seed = 1;

    @Override
    public Integer call() {
        if (frames < 2 * CALM_FRAMES * LOOKS) {
            throw new UsageException("--frames must be at least " + 2 * CALM_FRAMES * LOOKS + ", but was " + frames);
        }
        // Java does not count what LWJGL's allocator takes.
        System.setProperty(
                BufferAllocatorFactory.PROPERTY_BUFFER_ALLOCATOR_IMPLEMENTATION, PrimitiveAllocator.class.getName());
        System.out.println(" frames  " + Holdings.HEADING);
        Run run = new Run();
        run.runToEnd(WIDTH, HEIGHT);
        boolean level = run.looks.size() == LOOKS && Holdings.areLevel(run.looks);
        System.out.println(level ? "Level" : run.looks.size() == LOOKS ? "GROWING" : "Cut short");
        return level ? 0 : 1;
    }

    private final class Run extends SmallCity {
        final List<Holdings> looks = new ArrayList<>();
        private final Random random = new Random(seed);

        Run() {
            super(5);
        }

        @Override
        void drawn(int count) {
            long left = frames * (looks.size() + 1L) / LOOKS - count;
            if (left > CALM_FRAMES) {
                meddle();
            } else if (left == CALM_FRAMES) {
                city().states().forEach(stateManager::attach);
                city().parts().forEach(part -> part.turn().accept(!part.name().equals("Governor")));
                renderManager.notifyReshape(WIDTH, HEIGHT);
                restartTour();
            } else if (left == 0) {
                looks.add(Holdings.now());
                System.out.printf(
                        "%7d  %s%n", count, looks.get(looks.size() - 1).row());
            } else if (left % 8 == 0) {
                System.gc();
            }
            if (looks.size() == LOOKS) {
                stop();
            }
        }

        private void meddle() {
            int chance = random.nextInt(100);
            if (chance < 10) {
                any(city().parts()).turn().accept(random.nextInt(3) > 0);
            } else if (chance < 13) {
                renderManager.notifyReshape(1 + random.nextInt(WIDTH), 1 + random.nextInt(HEIGHT));
            } else if (chance < 14) {
                stateManager.detach(any(city().states()));
            } else if (chance < 18) {
                stateManager.attach(any(city().states()));
            }
        }

        private <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
