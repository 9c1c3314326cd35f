package vesperfx.camera;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import java.io.IOException;
import java.io.InputStream;

/**
 * Loads a {@code .cube} file as a {@link ColorTable}. {@link ColorTable#load} registers it; a game that calls {@code
 * loadAsset} itself registers it for the extension {@code cube}.
 */
public final class CubeLoader implements AssetLoader {
    /** Makes a loader, as the asset manager does. */
    public CubeLoader() {}

    @Override
    public ColorTable load(AssetInfo info) {
        try (InputStream in = info.openStream()) {
            CubeFile file = new CubeFile(in);
            return new ColorTable(file.title, file.curves, file.cube);
        } catch (IOException e) {
            // The asset manager would hide the message of an IOException behind one of its own.
            throw new AssetLoadException(info.getKey().getName() + ", " + e.getMessage(), e);
        }
    }
}
