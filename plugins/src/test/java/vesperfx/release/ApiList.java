package vesperfx.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetManager;
import com.jme3.export.Savable;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.core.Environment;
import vesperfx.look.LookState;
import vesperfx.progressive.ProgressiveFile;
import vesperfx.quality.QualityGovernorState;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.DisplacementControl;
import vesperfx.terrain.ErosionState;
import vesperfx.terrain.Hills;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.testing.Folders;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.weather.Shelter;

/** All that a game may depend on, a line each. */
final class ApiList {
    private static final Pattern ASSET = Pattern.compile("VesperFX/(MatDefs|Shaders)/(\\w+/\\w+\\.\\w+)");

    private ApiList() {}

    static List<String> make() throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        Library.publicClasses().forEach(type -> lines.addAll(membersOf(type)));
        AssetManager assets = Gl.assets(true);
        Node scene = Everything.scene(assets);
        Set<String> settings = new TreeSet<>();
        Stream.of(
                        Library.plainObjects(),
                        Everything.contentsOf(Everything.scene(assets)).values().stream()
                                .filter(each -> each instanceof Spatial
                                        || each.getClass().getConstructors().length == 0),
                        withArguments())
                .flatMap(owners -> owners)
                .forEach(owner -> Library.settingsOf(owner)
                        .forEach(setting -> settings.add("setting " + Library.nameOf(owner.getClass()) + "."
                                + setting.name() + " = " + setting.defaultValue())));
        lines.addAll(settings);
        for (Savable stored : List.of(
                scene, Everything.filters(assets), ProgressiveFile.stream(assets, "stored/progressive-2.vpb"))) {
            savedKeys(stored).stream()
                    .filter(key -> settings.stream().noneMatch(setting -> setting.startsWith("setting " + key + " ")))
                    .forEach(key -> lines.add("saved " + key));
        }
        Set<String> data = new TreeSet<>();
        scene.depthFirstTraversal(part -> data.addAll(part.getUserDataKeys()));
        data.stream().filter(key -> key.startsWith("Vesper")).forEach(key -> lines.add("user data " + key));
        Rig rig = Rig.offscreen(4, 4, true);
        QualityGovernorState governor = new QualityGovernorState();
        rig.states.attachAll(governor, new LookState());
        rig.step(0);
        governor.getKnobs().forEach(knob -> lines.add("knob " + knob.getName()));
        lines.addAll(assetsIn(String.join("\n", lines) + textOf("docs", ".*\\.md")));
        return List.copyOf(lines);
    }

    private static Stream<Object> withArguments() {
        Rig rig = Rig.offscreen(4, 4, true);
        SmoothTerrain terrain = Hills.smooth(2, 2, Math::hypot, Props.matte(rig.assets, ColorRGBA.White));
        return Stream.of(
                Environment.of(rig.renderManager),
                Shelter.of(rig.renderManager, rig.viewPort),
                new ApertureBaker(terrain),
                new ErosionState(terrain),
                new DisplacementControl(Props.bumps(), 1),
                BuiltInKinds.leaves().get(0));
    }

    /** What only overrides the engine is the engine's promise, and is left out. */
    private static List<String> membersOf(Class<?> type) {
        String name = Library.nameOf(type);
        Class<?> parent = type.getSuperclass();
        while (parent != null && parent.getName().contains(".internal.")) {
            parent = parent.getSuperclass();
        }
        List<String> lines = new ArrayList<>();
        Stream.concat(Stream.ofNullable(parent), Stream.of(type.getInterfaces()))
                .filter(other -> other != Object.class && !other.getName().contains(".internal."))
                .forEach(other -> lines.add("class " + name + " is a " + other.getSimpleName()));
        Stream.of(type.getConstructors()).forEach(constructor -> lines.add("new " + name + parametersOf(constructor)));
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers())) {
                lines.add("constant " + name + "." + field.getName()
                        + (type.isEnum() || field.getName().startsWith("MAX_")
                                ? ""
                                : " = "
                                        + ReflectionSupport.tryToReadFieldValue(field, null)
                                                .getOrThrow(IllegalStateException::new)));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())
                    && !method.isSynthetic()
                    && !type.isEnum()
                    && !isTheEngines(type, method)) {
                lines.add("method " + name + "." + method.getName() + parametersOf(method) + ": "
                        + (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + shortened(method.getGenericReturnType()));
            }
        }
        Collections.sort(lines);
        lines.add(0, "class " + name);
        return lines;
    }

    private static boolean isTheEngines(Class<?> type, Method method) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getInterfaces())))
                .filter(each -> !each.getName().startsWith("vesperfx."))
                .flatMap(each -> Stream.of(each.getMethods()))
                .anyMatch(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    private static String parametersOf(Executable member) {
        return Stream.of(member.getGenericParameterTypes())
                .map(ApiList::shortened)
                .collect(Collectors.joining(", ", "(", member.isVarArgs() ? "...)" : ")"))
                .replace("[]...", "...");
    }

    /** An internal type keeps its package, so that it is noticed. */
    private static String shortened(java.lang.reflect.Type type) {
        String name = type.getTypeName();
        return name.contains(".internal.")
                ? name
                : name.replaceAll("\\b[a-z][a-z0-9]*\\.", "").replace('$', '.');
    }

    /** From the table of classes that a binary file starts with. Our keys have capitals, and the engine's do not. */
    private static Set<String> savedKeys(Savable savable) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryExporter.getInstance().save(savable, bytes);
        ByteBuffer file = ByteBuffer.wrap(bytes.toByteArray()).position(8);
        Supplier<String> text =
                () -> new String(Props.with(new byte[file.getInt()], file::get), StandardCharsets.UTF_8);
        Set<String> keys = new TreeSet<>();
        for (int classes = file.getInt(); classes > 0; classes--) {
            file.get();
            file.get(new byte[4 * file.get()]);
            String name = text.get();
            for (int fields = file.getInt(); fields > 0; fields--) {
                file.getShort();
                String key = text.get();
                if (name.startsWith("vesperfx.") && Character.isUpperCase(key.charAt(0))) {
                    keys.add(name.replace("vesperfx.", "") + "." + key);
                }
            }
        }
        return keys;
    }

    /** An asset, a parameter or a shader's function is public if a constant or the docs name it. */
    private static Set<String> assetsIn(String text) throws IOException {
        Set<String> lines = new TreeSet<>();
        for (MatchResult asset : ASSET.matcher(text).results().toList()) {
            String source = new String(
                    ApiList.class.getResourceAsStream("/" + asset.group()).readAllBytes(), StandardCharsets.UTF_8);
            lines.add("asset " + asset.group());
            // A paragraph that says who sets it is not for games.
            String open = source.replaceAll("(?s)//[^\n]* (sets?|overrides) th(is|ese)\\b.*?(\n\\s*\n|\\})", "");
            Pattern.compile("(?m)^\\s*(Boolean|Int|Float|Color|(?:Vector|Texture)\\w+) (\\w+)"
                            + "(?: -LINEAR)?(?: : (.*))?$")
                    .matcher(asset.group(1).equals("MatDefs") ? open : "")
                    .results()
                    .filter(found -> text.contains("`" + found.group(2) + "`"))
                    .forEach(found -> lines.add("asset " + asset.group() + " has " + found.group(1) + " "
                            + found.group(2) + (found.group(3) == null ? "" : " = " + found.group(3))));
        }
        String shaders = textOf("shaders", ".*\\.glsllib");
        for (MatchResult name :
                Pattern.compile("\\bvfx[A-Z]\\w+").matcher(text).results().toList()) {
            Matcher declared =
                    Pattern.compile("(?m)^\\w+ " + name.group() + "\\([^)]*\\)").matcher(shaders);
            assertThat(declared.find()).as(name.group() + " is declared").isTrue();
            lines.add("glsl " + declared.group().replaceAll("\\s+", " "));
        }
        return lines;
    }

    private static String textOf(String folder, String pattern) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : new TreeSet<>(Folders.find(Folders.ROOT.resolve(folder), pattern))) {
            text.append(Files.readString(file));
        }
        return text.toString();
    }
}
