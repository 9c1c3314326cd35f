package vesperfx.camera;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.TextureKey;
import com.jme3.asset.cache.AssetCache;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.ColorRGBA;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.WholeFiles;
import vesperfx.core.internal.setting.Checks;

/**
 * A colour grade: what becomes of each colour of the finished picture. Its inputs and outputs are the numbers that an
 * image editor shows, from 0 to 1, and not linear light. A table never changes, so filters and zones may share it.
 */
public final class ColorTable implements Savable {
    /** The samples along each side of the cubes that are made here. */
    static final int SIZE = 32;

    private String title;
    private @Nullable Lookup curves;
    private @Nullable Lookup cube;

    /** Makes a table that changes nothing. Its {@link #writeStrip strip} is the one to grade in an image editor. */
    public ColorTable() {
        this("", null, null);
    }

    ColorTable(String title, @Nullable Lookup curves, @Nullable Lookup cube) {
        this.title = title;
        this.curves = curves;
        this.cube = cube;
    }

    /**
     * Loads a {@code .cube} file, or a strip in any image format of the asset manager. Each call reads the file anew.
     *
     * @throws AssetLoadException if it is neither; the message names the cause, and in a {@code .cube} file the line
     */
    public static ColorTable load(AssetManager assetManager, String path) {
        Checks.given("assetManager", assetManager);
        AssetKey<Object> key = new AssetKey<Object>(Checks.given("path", path)) {
            @Override
            public @Nullable Class<? extends AssetCache> getCacheType() {
                return null;
            }
        };
        if (key.getExtension().equals("cube")) {
            assetManager.registerLoader(CubeLoader.class, "cube");
            return (ColorTable) assetManager.loadAsset(key);
        }
        TextureKey picture = new TextureKey(path, false);
        try {
            return new ColorTable(
                    "", null, Strips.read(assetManager.loadTexture(picture).getImage()));
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new AssetLoadException(path + ": " + e.getMessage(), e);
        } finally {
            assetManager.deleteFromCache(picture);
        }
    }

    /** Makes daylight pass for moonlight: dark, blue and nearly colourless. */
    public static ColorTable dayForNight() {
        return new GradeBuilder()
                .saturation(0.35f)
                .curve(0, 0, 0.5f, 0.24f, 0.85f, 0.5f, 1, 0.72f)
                .tint(new ColorRGBA(0.68f, 0.86f, 1.2f, 1))
                .build();
    }

    /** Makes the picture black and white. */
    public static ColorTable monochrome() {
        return new GradeBuilder().saturation(0).build();
    }

    /** Returns the title that its file had, or an empty string. */
    public String getTitle() {
        return title;
    }

    /** Returns what becomes of a colour, with the same alpha. */
    public ColorRGBA apply(ColorRGBA color) {
        Checks.given("color", color);
        float[] rgb = {color.r, color.g, color.b};
        apply(rgb);
        return new ColorRGBA(rgb[0], rgb[1], rgb[2], color.a);
    }

    /** Writes it as a PNG of 1024 by 32 pixels, whole or not at all, for {@link #load} to read. */
    public void writeStrip(Path file) throws IOException {
        WholeFiles.write(Checks.given("file", file), out -> Strips.write(Lookup.cubeOf(SIZE, this::apply), out));
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(title, "Title", "");
        write(capsule, "Curves", curves);
        write(capsule, "Cube", cube);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        title = capsule.readString("Title", "");
        curves = read(capsule, "Curves", false);
        cube = read(capsule, "Cube", true);
    }

    /** Reads the table that a filter or a zone was saved with. */
    static @Nullable ColorTable savedIn(InputCapsule capsule) throws IOException {
        Savable saved = capsule.readSavable("Grade", null);
        if (saved != null && !(saved instanceof ColorTable)) {
            throw new IOException("A saved grade is " + saved + " in place of a ColorTable");
        }
        return (ColorTable) saved;
    }

    /** The curves that come first, if any. */
    @Nullable
    Lookup curves() {
        return curves;
    }

    @Nullable
    Lookup cube() {
        return cube;
    }

    void apply(float[] rgb) {
        if (curves != null) {
            curves.apply(rgb);
        }
        if (cube != null) {
            cube.apply(rgb);
        }
    }

    private static void write(OutputCapsule capsule, String key, @Nullable Lookup lookup) throws IOException {
        if (lookup != null) {
            capsule.write(lookup.size, key + "Size", 0);
            capsule.write(lookup.values, key, null);
            capsule.write(lookup.domain, key + "Domain", null);
        }
    }

    private static @Nullable Lookup read(InputCapsule capsule, String key, boolean isCube) throws IOException {
        int size = capsule.readInt(key + "Size", 0);
        float[] values = capsule.readFloatArray(key, new float[0]);
        float[] domain = capsule.readFloatArray(key + "Domain", new float[0]);
        try {
            return size == 0 ? null : new Lookup(isCube, size, values, domain);
        } catch (IllegalArgumentException e) {
            throw new IOException("A saved ColorTable is invalid: " + e.getMessage(), e);
        }
    }
}
