package vesperfx.release;

import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Setting;
import vesperfx.testing.Folders;

/** The classes and the objects that a game can have. */
final class Library {
    private Library() {}

    /** Every public class outside the internal packages, by name. */
    static List<Class<?>> publicClasses() {
        Path sources = Folders.ROOT.resolve("plugins/src/main/java");
        return Folders.find(sources, "[A-Z].*\\.java").stream()
                .map(file -> sources.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replace(".java", ""))
                .filter(name -> !name.contains(".internal."))
                .<Class<?>>map(name -> ReflectionSupport.tryToLoadClass(name).getOrThrow(IllegalStateException::new))
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .<Class<?>>flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getDeclaredClasses())))
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** One of each public class that needs no argument. */
    static Stream<Object> plainObjects() {
        return publicClasses().stream()
                .filter(type ->
                        Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0))
                .map(ReflectionSupport::newInstance);
    }

    /** Its settings, or none. */
    static List<Setting<?>> settingsOf(Object owner) {
        return SettingsAccess.has(owner) ? SettingsAccess.of(owner).list() : List.of();
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace("vesperfx.", "").replace('$', '.');
    }
}
