package vesperfx.core.internal;

import com.jme3.export.InputCapsule;
import com.jme3.export.Savable;
import java.io.IOException;
import java.util.function.Predicate;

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
}
