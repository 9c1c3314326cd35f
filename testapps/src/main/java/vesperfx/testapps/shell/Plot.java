package vesperfx.testapps.shell;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** Figures of the last few hundred frames, as lines on the panel. They share one scale, from 0 to their greatest. */
public final class Plot {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 64;
    private static final int[] COLORS = {0xFF9933, 0x55BBFF, 0x77DD66, 0xEE66CC, 0xDDDDDD};

    private final String format;
    private final List<String> names = new ArrayList<>();
    private final List<DoubleSupplier> sources = new ArrayList<>();
    private final List<double[]> histories = new ArrayList<>();
    private int frames;

    /** Takes the format of a figure, with its unit. */
    public Plot(String format) {
        this.format = format;
    }

    /** Adds a line, and returns this. */
    public Plot line(String name, DoubleSupplier source) {
        names.add(name);
        sources.add(source);
        histories.add(new double[WIDTH]);
        return this;
    }

    /** Returns what has to run in each frame. */
    Runnable addTo(Container panel) {
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * WIDTH * HEIGHT);
        Image image = new Image(Format.RGBA8, WIDTH, HEIGHT, pixels, ColorSpace.sRGB);
        Panel picture = panel.addChild(new Panel((float) WIDTH, (float) HEIGHT));
        picture.setBackground(new QuadBackgroundComponent(new Texture2D(image)));
        Container legend = panel.addChild(new Container());
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Label label = legend.addChild(new Label(""), i / 2, i % 2);
            label.setColor(new ColorRGBA()
                    .setAsSrgb((COLORS[i] >> 16) / 255f, (COLORS[i] >> 8 & 255) / 255f, (COLORS[i] & 255) / 255f, 1));
            label.setFontSize(14);
            label.setPreferredSize(new Vector3f(WIDTH / 2f, 22, 0));
            labels.add(label);
        }
        return () -> {
            for (int i = 0; i < names.size(); i++) {
                double value = sources.get(i).getAsDouble();
                histories.get(i)[frames % WIDTH] = value;
                labels.get(i).setText(names.get(i) + " " + String.format(Locale.ROOT, format, value));
            }
            frames++;
            paint(pixels);
            image.setUpdateNeeded();
        };
    }

    private void paint(ByteBuffer pixels) {
        pixels.clear().order(ByteOrder.BIG_ENDIAN);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            pixels.putInt(4 * i, 0x181C2CFF);
        }
        double top = histories.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        double scale = (HEIGHT - 3) / Math.max(top, 1e-9);
        for (int line = histories.size() - 1; line >= 0; line--) {
            double[] history = histories.get(line);
            int last = -1;
            for (int x = Math.max(0, WIDTH - frames); x < WIDTH; x++) {
                int y = 1 + (int) (history[(frames + x) % WIDTH] * scale);
                for (int row = last < 0 ? y : Math.min(y, last); row <= Math.max(y, last); row++) {
                    pixels.putInt(4 * (row * WIDTH + x), COLORS[line] << 8 | 255);
                }
                last = y;
            }
        }
    }
}
