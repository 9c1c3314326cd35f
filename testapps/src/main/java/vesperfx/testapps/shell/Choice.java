package vesperfx.testapps.shell;

import java.util.List;
import java.util.function.Consumer;

/** One of a few named options, on buttons and for {@code --set}. */
final class Choice {
    final String name;
    final List<String> options;
    private final Consumer<String> action;
    private String chosen = "";

    Choice(String name, List<String> options, Consumer<String> action) {
        this.name = name;
        this.options = options;
        this.action = action;
    }

    String chosen() {
        return chosen;
    }

    void choose(String text) {
        chosen = options.stream()
                .filter(text.trim()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        name + " must be one of " + String.join(", ", options) + ", but was '" + text + "'"));
        action.accept(chosen);
    }
}
