package vesperfx.testapps.bench;

import com.jme3.scene.Node;
import java.util.List;
import java.util.stream.Stream;
import vesperfx.quality.QualityGovernorState;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;

/** Many copies against stock levels of detail, a streamed landscape against a resident one, and the governor's cost. */
final class ScaleCases {
    private ScaleCases() {}

    static List<BenchCase> all() {
        return List.of(
                new BenchCase("progressive-herd", true, HerdCase::measure),
                new BenchCase("progressive-stream", false, StreamCase::measure),
                BenchCase.race("governor", false, ScaleCases::governor));
    }

    /** What it costs to measure, with a target that is never missed. The peer is the same scene without it. */
    private static BenchCase.Field governor(Arena arena) {
        List<Contestant> field = Stream.of(new Node(), Street.build(arena.assets()), Street.build(arena.assets()))
                .map(scene -> arena.contestant(scene, Street.EYE, Street.TARGET, 0.1f, 200))
                .toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        QualityGovernorState governor = arena.attach(field.get(2), new QualityGovernorState());
        governor.setTargetFrameTime(10_000);
        governor.setTriangleLimit(1_000_000_000);
        return new BenchCase.Field(field.get(0), field.get(1), field.get(2));
    }
}
