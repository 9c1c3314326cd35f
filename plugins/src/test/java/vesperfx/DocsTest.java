package vesperfx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vesperfx.testing.Folders;

/** The docs' snippets compile, their shader examples are the tested ones, and their links lead somewhere. */
class DocsTest {
    private static final String IMPORTS = Stream.of(
                    "com.jme3.asset com.jme3.light com.jme3.material com.jme3.math com.jme3.post com.jme3.scene",
                    "com.jme3.bounding com.jme3.renderer.queue com.jme3.shadow com.jme3.texture",
                    "vesperfx.afterlight vesperfx.clutter vesperfx.core vesperfx.progressive vesperfx.weather",
                    "vesperfx.fog vesperfx.sky vesperfx.occlusion vesperfx.bounce vesperfx.camera vesperfx.shadow",
                    "vesperfx.look vesperfx.material vesperfx.terrain com.jme3.terrain.geomipmap jme3tools.optimize",
                    "vesperfx.decal vesperfx.quality vesperfx.wet com.jme3.collision com.jme3.effect")
            .flatMap(names -> Arrays.stream(names.split(" ")))
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    @Test
    void javaSnippetsCompileAsJava8InASimpleApplication(@TempDir Path folder) throws IOException {
        List<String> snippets = blocks("java");
        assertThat(snippets).isNotEmpty();
        String methods = IntStream.range(0, snippets.size())
                .mapToObj(i -> "void snippet" + i + "() throws Exception {\n" + snippets.get(i) + "}\n")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Game.java"),
                IMPORTS + "abstract class Game extends com.jme3.app.SimpleApplication {" + methods + "}");
        assertCompiles(List.of(source), folder);
    }

    @Test
    void theExampleGameCompilesAsJava8(@TempDir Path folder) {
        assertCompiles(Folders.find(Folders.ROOT.resolve("examples/src"), ".*\\.java"), folder);
    }

    private static void assertCompiles(List<Path> sources, Path folder) {
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("--release", "8", "-proc:none", "-d", folder.toString()),
                        sources.stream().map(Path::toString))
                .toArray(String[]::new);
        int status = ToolProvider.getSystemJavaCompiler().run(null, complaints, complaints, arguments);
        assertThat(status).as(complaints.toString(StandardCharsets.UTF_8)).isZero();
    }

    @Test
    void shaderSnippetsArePartsOfTheTestedMaterials() throws IOException {
        Path resources = Path.of("src", "test", "resources");
        assertThat(Files.readString(resources.resolve("MatDefs/Paint.j3md"))
                        + Files.readString(resources.resolve("MatDefs/Chalk.j3md"))
                        + Files.readString(resources.resolve("MatDefs/Slate.j3md")))
                .contains(blocks("j3md"));
        assertThat(Files.readString(resources.resolve("Shaders/PaintSurface.frag"))
                        + Files.readString(resources.resolve("Shaders/Chalk.frag"))
                        + Files.readString(resources.resolve("Shaders/SunReader.frag"))
                        + Files.readString(resources.resolve("Shaders/Slate.frag")))
                .contains(blocks("glsl"));
    }

    @Test
    void linksLeadToFilesAndHeadings() throws IOException {
        for (Path page : pages()) {
            Matcher link = Pattern.compile("(?:]\\(|src=\")(?!http)([^)#\"]*)#?([^)\"]*)")
                    .matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^a-z0-9 -]", "")
                                            .replace(' ', '-')))
                            .as("the headings of " + target)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        return blocks;
    }

    private static List<Path> pages() {
        List<Path> pages = new ArrayList<>(Folders.find(Folders.ROOT.resolve("docs"), ".*\\.md"));
        pages.add(Folders.ROOT.resolve("README.md"));
        pages.add(Folders.ROOT.resolve("examples/README.md"));
        return pages;
    }
}
