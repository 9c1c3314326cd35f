package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a bake makes of a model's UVs: how they are stretched, and a {@link NormalMap} where they allow one. */
final class Charts {
    private final UvSurvey[] surveys;
    private final @Nullable NormalMap[] maps;

    /** Hands over all the model's triangles, in any number of soups, as often as it is asked. */
    interface Soups {
        void forEach(Consumer<Soup> action);
    }

    private interface Step {
        void take(int part, Soup soup, int corner);
    }

    /** Only a part that is lit gets a map. */
    Charts(int[] partMasks, IntPredicate isLit, Soups soups) {
        surveys = new UvSurvey[partMasks.length];
        maps = new NormalMap[partMasks.length];
        Arrays.setAll(surveys, part -> new UvSurvey());
        IntPredicate hasUvs = part -> Attribute.UV.isIn(partMasks[part]);
        visit(soups, hasUvs, (part, soup, corner) -> surveys[part].add(soup, corner));
        for (int part = 0; part < maps.length; part++) {
            maps[part] = isLit.test(part) ? NormalMap.of(surveys[part]) : null;
        }
        IntPredicate hasMap = part -> maps[part] != null;
        visit(soups, hasMap, (part, soup, corner) -> requireNonNull(maps[part]).paint(soup, corner));
        IntStream.range(0, maps.length)
                .filter(hasMap)
                .forEach(part -> requireNonNull(maps[part]).spread());
        visit(soups, hasMap, (part, soup, corner) -> requireNonNull(maps[part]).check(soup, corner));
    }

    void describe(PartShape[] shapes) {
        for (int part = 0; part < shapes.length; part++) {
            if (surveys[part].triangles > 0) {
                shapes[part].uvLength = surveys[part].length();
                System.arraycopy(surveys[part].box, 0, shapes[part].uvBox, 0, 4);
            }
        }
    }

    @Nullable
    NormalMap mapOf(int part) {
        NormalMap map = maps[part];
        return map != null && map.isFaithful() ? map : null;
    }

    private void visit(Soups soups, IntPredicate chosen, Step step) {
        if (IntStream.range(0, maps.length).anyMatch(chosen)) {
            soups.forEach(soup -> {
                for (int corner = 0; corner < soup.cornerCount; corner += 3) {
                    int part = soup.parts[soup.corners[corner]];
                    if (chosen.test(part)) {
                        step.take(part, soup, corner);
                    }
                }
            });
        }
    }
}
