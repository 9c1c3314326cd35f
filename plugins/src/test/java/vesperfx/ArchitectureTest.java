package vesperfx;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Folders;

/** The library's layers, and what it may depend on. */
class ArchitectureTest {
    private static final Path CLASSES = Path.of("target", "classes");
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath(CLASSES);

    /** Every feature, with those that it builds on. */
    private static final Map<String, Set<String>> BUILDS_ON = Map.ofEntries(
            Map.entry("core", Set.of()),
            Map.entry("surface", Set.of("core")),
            Map.entry("quality", Set.of("core")),
            Map.entry(
                    "look",
                    Set.of(
                            "core",
                            "surface",
                            "sky",
                            "fog",
                            "shadow",
                            "terrain",
                            "occlusion",
                            "afterlight",
                            "camera",
                            "quality")),
            Map.entry("wet", Set.of("core", "surface", "weather", "afterlight")),
            Map.entry("afterlight", Set.of("core", "surface")),
            Map.entry("decal", Set.of("core", "surface")),
            Map.entry("weather", Set.of("core", "surface")),
            Map.entry("progressive", Set.of("core", "surface")),
            Map.entry("clutter", Set.of("core", "surface")),
            Map.entry("occlusion", Set.of("core", "surface")),
            Map.entry("bounce", Set.of("core", "surface")),
            Map.entry("camera", Set.of("core", "surface")),
            Map.entry("shadow", Set.of("core", "surface")),
            Map.entry("material", Set.of("core", "surface")),
            Map.entry("terrain", Set.of("core", "surface", "weather")),
            Map.entry("fog", Set.of("core", "surface")),
            Map.entry("sky", Set.of("core", "surface")));

    @Test
    void arrowsPointDownOnly() {
        for (JavaClass type : LIBRARY) {
            String feature = featureOf(type);
            assertThat(BUILDS_ON).containsKey(feature);
            assertThat(type.getDirectDependenciesFromSelf().stream()
                            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                            .filter(target -> target.getName().startsWith("vesperfx."))
                            .map(ArchitectureTest::featureOf)
                            .filter(target -> !target.equals(feature)))
                    .as(type.getName())
                    .isSubsetOf(BUILDS_ON.get(feature));
        }
        slices().matching("vesperfx.(*)..").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void shadersImportDownOnly() throws IOException {
        for (String folder : List.of("shaders", "matdefs")) {
            for (Path file : Folders.find(Folders.ROOT.resolve(folder), ".*\\.\\w+")) {
                String feature = file.getParent().getFileName().toString();
                assertThat(BUILDS_ON).containsKey(feature);
                assertThat(Pattern.compile("VesperFX/Shaders/(\\w+)/")
                                .matcher(Files.readString(file))
                                .results()
                                .map(match -> match.group(1))
                                .filter(target -> !target.equals(feature)))
                        .as(file.toString())
                        .isSubsetOf(BUILDS_ON.get(feature));
            }
        }
    }

    @Test
    void theLibraryNeedsNoBackEndNoDesktopAndNoTerrain() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl..", "java.awt..", "javax..", "com.jme3.system.lwjgl..")
                .check(LIBRARY);
        noClasses()
                .that()
                .resideOutsideOfPackage("vesperfx.terrain")
                .or()
                .haveNameMatching(
                        ".*\\.(Snow|TerrainShadow|Aperture[CMP]|Displacement|Tessellation|Cage|Patch|Seams).*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.jme3.terrain..")
                .check(LIBRARY);
    }

    @Test
    void theBytecodeIsJava8() throws IOException {
        for (Path file : Folders.find(CLASSES, ".*\\.class")) {
            assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).getShort(6)).isEqualTo((short) 52);
        }
    }

    private static String featureOf(JavaClass type) {
        return type.getName().split("\\.")[1];
    }
}
