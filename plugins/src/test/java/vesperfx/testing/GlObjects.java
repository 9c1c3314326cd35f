package vesperfx.testing;

import com.jme3.util.NativeObject;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL30;

/** Tracks the GL objects made since its creation. It keeps them reachable, so the collector cannot hide a leak. */
public final class GlObjects {
    private static final Map<String, Field> FIELDS = new HashMap<>();

    private final Set<NativeObject> older = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<NativeObject> made = Collections.newSetFromMap(new IdentityHashMap<>());

    public GlObjects() {
        registered().forEach(older::add);
    }

    /** Those of a type that still exist on the GPU. Call it after every frame that makes any. */
    public <T> Stream<T> live(Class<T> type) {
        registered().filter(object -> !older.contains(object)).forEach(made::add);
        return made.stream()
                .filter(object -> object.getId() != -1)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The engine keeps no list of these, so the driver is asked. */
    public static long renderBuffers() {
        int newest = GL30.glGenRenderbuffers();
        GL30.glDeleteRenderbuffers(newest);
        return IntStream.range(1, newest + 100).filter(GL30::glIsRenderbuffer).count();
    }

    /** Reads a private field of the engine. */
    public static Object field(Object owner, String name) {
        try {
            Field field = FIELDS.get(name);
            if (field == null || field.getDeclaringClass() != owner.getClass()) {
                field = owner.getClass().getDeclaredField(name);
                field.setAccessible(true);
                FIELDS.put(name, field);
            }
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Stream<NativeObject> registered() {
        Map<?, ?> references = (Map<?, ?>) field(field(Gl.renderer(), "objManager"), "refMap");
        return references.values().stream()
                .map(reference -> (NativeObject) ((WeakReference<?>) field(reference, "realObj")).get())
                .filter(Objects::nonNull);
    }
}
