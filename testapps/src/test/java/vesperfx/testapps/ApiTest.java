package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import vesperfx.testapps.apps.Catalog;

/** Holds the command line to {@code api/commands.txt}. */
class ApiTest {
    @Test
    void noLineIsLostAndEachNewOneIsCommitted() throws IOException {
        Set<String> now = new TreeSet<>();
        Catalog.APPS.forEach(app -> now.add("app " + app.name()));
        CommandLine main = new CommandLine(new Main());
        Stream.concat(Stream.of(main), main.getSubcommands().values().stream()).forEach(command -> {
            now.add("command " + command.getCommandName());
            command.getCommandSpec()
                    .optionsMap()
                    .keySet()
                    .forEach(flag -> now.add("command " + command.getCommandName() + " " + flag));
        });
        Path made = Files.write(Path.of("target", "commands.txt"), now).toAbsolutePath();
        List<String> promised = Files.readAllLines(Path.of(System.getProperty("vesperfx.root"), "api", "commands.txt"));
        assertThat(now).as("what is released must stay").containsAll(promised);
        assertThat(promised).as("new; copy " + made + " to api/").containsAll(now);
    }
}
