package vesperfx.testapps.shell;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vesperfx.core.internal.setting.Setting;

/** The NAME=VALUE of {@code --set}. */
public final class Assignments {
    private Assignments() {}

    /** Returns the name and the value. */
    public static String[] split(String assignment) {
        String[] parts = assignment.split("=", 2);
        if (parts.length != 2) {
            throw new UsageException("--set needs NAME=VALUE, but was '" + assignment + "'");
        }
        return new String[] {parts[0].trim(), parts[1]};
    }

    /** Returns a setting, or throws an exception that lists them all after some other names. */
    public static Setting<?> find(List<Setting<?>> settings, String name, Stream<String> others) {
        return settings.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("unknown setting '" + name + "'; this app has "
                        + Stream.concat(others, settings.stream().map(Setting::name))
                                .collect(Collectors.joining(", "))));
    }
}
