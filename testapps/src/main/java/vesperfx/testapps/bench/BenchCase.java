package vesperfx.testapps.bench;

import java.util.function.Function;

/** A benchmark: three ways to draw one scene. */
record BenchCase(String name, boolean needsModel, Function<Arena, Field> setUp) {
    /** The bare scene, the nearest stock way, and VesperFX. */
    record Field(Contestant base, Contestant peer, Contestant ours) {}
}
