package example;

import com.jme3.app.state.ScreenshotAppState;
import com.jme3.system.AppSettings;
import com.jme3.system.NanoTimer;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Draws a few frames of the game, saves the last as {@code NAME.png}, and exits. No game needs this class. */
public final class Snapshot extends Game {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;

    private final ScreenshotAppState screenshots;
    private int frames;

    private Snapshot(String name) {
        screenshots = new ScreenshotAppState("", name) {
            @Override
            protected void writeImageFile(File file) throws IOException {
                super.writeImageFile(file);
                // Versions of Java pack the same picture differently.
                int[] pixels = ImageIO.read(file).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
                System.out.println("Checksum of the pixels: " + Arrays.hashCode(pixels));
            }
        };
        screenshots.setIsNumbered(false);
    }

    public static void main(String[] args) {
        AppSettings settings = new AppSettings(true);
        settings.setResolution(WIDTH, HEIGHT);
        settings.setAudioRenderer(null);
        Snapshot game = new Snapshot(args[0]);
        game.setSettings(settings);
        game.setPauseOnLostFocus(false);
        game.setDisplayFps(false);
        game.setDisplayStatView(false);
        game.setTimer(new NanoTimer() {
            @Override
            public float getTimePerFrame() {
                return 1 / 60f;
            }
        });
        game.start();
    }

    @Override
    public void simpleUpdate(float tpf) {
        flyCam.setEnabled(false);
        stateManager.attach(screenshots);
        if (++frames == 5) {
            screenshots.takeScreenshot();
        } else if (frames == 6) {
            stop();
        }
    }

    @Override
    public void handleError(String message, Throwable cause) {
        new IllegalStateException(message, cause).printStackTrace();
        System.exit(1);
    }
}
