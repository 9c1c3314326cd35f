package vesperfx.core.internal;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The images that a viewport's filters take turns at. Each lives for as long as some {@link Target} is made of it. */
final class Scratch {
    private final List<Sheet> sheets = new ArrayList<>();
    private long turn = 1;

    /** What was drawn in any of them is lost. */
    void nextTurn() {
        turn++;
    }

    long turn() {
        return turn;
    }

    /** Takes one that nobody has in this turn: the caller's last, if it will do. */
    Sheet take(@Nullable Sheet last, Format format, int width, int height) {
        Sheet found = last != null && last.serves(format, width, height) ? last : null;
        for (int i = 0; i < sheets.size() && found == null; i++) {
            found = sheets.get(i).serves(format, width, height) ? sheets.get(i) : null;
        }
        if (found == null) {
            found = new Sheet(new Image(format, width, height, null, ColorSpace.Linear));
            sheets.add(found);
        }
        if (found != last) {
            found.holders++;
            if (last != null) {
                last.drop();
            }
        }
        found.takenIn = turn;
        return found;
    }

    /** One image. */
    final class Sheet {
        final Image image;
        private long takenIn;
        private int holders;

        private Sheet(Image image) {
            this.image = image;
        }

        /** Lets another take it in this turn. */
        void giveBack() {
            takenIn = 0;
        }

        void drop() {
            if (--holders == 0) {
                sheets.remove(this);
                Gpu.free(image);
            }
        }

        private boolean serves(Format format, int width, int height) {
            return takenIn != turn
                    && image.getFormat() == format
                    && image.getWidth() == width
                    && image.getHeight() == height;
        }
    }
}
