package vesperfx.core.internal;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the things that a filter was saved with. */
public final class SavedLists {
    private SavedLists() {}

    /** Returns an array of the capsule, or throws an exception that names the holder and what it should have held. */
    public static Savable[] read(
            InputCapsule capsule, String key, Predicate<Savable> fits, String holder, String wanted)
            throws IOException {
        Savable[] all = capsule.readSavableArray(key, new Savable[0]);
        for (Savable saved : all) {
            if (!fits.test(saved)) {
                throw new IOException("A saved " + holder + " holds " + saved + " in place of " + wanted);
            }
        }
        return all;
    }

    /** The same for point and spot lights. */
    public static Savable[] readLamps(InputCapsule capsule, String key, String holder) throws IOException {
        Predicate<Savable> isLamp = saved -> saved instanceof PointLight || saved instanceof SpotLight;
        return read(capsule, key, isLamp, holder, "a point or spot light");
    }

    /** Writes one thing or none. */
    public static void writeOne(OutputCapsule capsule, String key, @Nullable Savable thing) throws IOException {
        capsule.write(thing == null ? new Savable[0] : new Savable[] {thing}, key, null);
    }

    public static <T> @Nullable T readOne(InputCapsule capsule, String key, Class<T> type, String holder)
            throws IOException {
        Savable[] saved = read(capsule, key, type::isInstance, holder, "a " + type.getSimpleName());
        return saved.length == 0 ? null : type.cast(saved[0]);
    }
}
