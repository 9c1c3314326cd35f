package vesperfx.testapps.bench;

import java.util.List;
import java.util.Locale;

/** Median milliseconds a frame. A case with no peer repeats its base. */
record Result(String name, double base, double peer, double ours) {
    String toJson() {
        return String.format(
                Locale.ROOT,
                "{\"case\": \"%s\", \"base\": %.2f, \"peer\": %.2f, \"ours\": %.2f}",
                name,
                base,
                peer,
                ours);
    }

    String toText() {
        if (peer == base) {
            return String.format(Locale.ROOT, "%-18s base %7.1f ms   no peer   ours %7.1f ms", name, base, ours);
        }
        return String.format(
                Locale.ROOT,
                "%-18s base %7.1f ms   peer %8.1f ms   ours %7.1f ms   peer/ours %.2f   added: ours/peer %.2f",
                name,
                base,
                peer,
                ours,
                peer / ours,
                (ours - base) / (peer - base));
    }

    static double median(List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
