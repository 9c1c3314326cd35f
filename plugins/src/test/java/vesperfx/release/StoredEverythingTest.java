package vesperfx.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.export.Savable;
import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/** The files of release 1.0 that hold every savable class, each with no setting at its default. They never change. */
class StoredEverythingTest {
    private final Rig rig = Rig.offscreen(32, 24, true).look(new Vector3f(2, 5, 6), Vector3f.ZERO);
    private final Spatial scene = rig.assets.loadModel("stored/everything-1.j3o");
    private final FilterPostProcessor filters = rig.assets.loadFilter("stored/everything-1.j3f");

    static List<String> valuesOf(Savable... stored) {
        return Stream.of(stored)
                .flatMap(each -> Everything.contentsOf(each).entrySet().stream())
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.getKey()),
                        Library.settingsOf(entry.getValue()).stream()
                                .map(setting -> entry.getKey() + "." + setting.name() + " = " + setting.get())))
                .toList();
    }

    @Test
    void everyValueComesBack() throws IOException {
        assertThat(valuesOf(scene, filters))
                .containsAll(
                        Files.readAllLines(Folders.ROOT.resolve("plugins/src/test/resources/stored/everything-1.txt")));
    }

    @Test
    void theyDrawAllAtOnce() {
        rig.root.attachChild(scene);
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 0)));
        Pixels bare = rig.frame();
        rig.viewPort.addProcessor(filters);
        assertThat(bare.mean()).isPositive();
        assertThat(rig.frame().minus(bare).mean()).isFinite().isGreaterThan(0.01);
    }

    @Test
    void eachSavableClassIsInSomeStoredFile() throws IOException {
        StringBuilder stored = new StringBuilder();
        for (Path file :
                Folders.find(Folders.ROOT.resolve("plugins/src/test/resources/stored"), "everything.*\\.j3.")) {
            stored.append(Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        assertThat(Library.publicClasses().stream()
                        .filter(type ->
                                Savable.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                        .map(Class::getName))
                .allMatch(name -> stored.indexOf(name) >= 0);
    }
}
