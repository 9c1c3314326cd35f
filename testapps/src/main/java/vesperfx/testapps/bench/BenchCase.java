package vesperfx.testapps.bench;

import java.util.function.Function;

/** A benchmark. */
record BenchCase(String name, boolean needsModel, Function<Arena, Result> measure) {
    /** Makes one that times three ways to draw a scene. */
    static BenchCase race(String name, boolean needsModel, Function<Arena, Field> setUp) {
        return new BenchCase(name, needsModel, arena -> arena.race(name, setUp.apply(arena)));
    }
    /** The bare scene, the nearest stock way, and VesperFX. */
    record Field(Contestant base, Contestant peer, Contestant ours) {}
}
