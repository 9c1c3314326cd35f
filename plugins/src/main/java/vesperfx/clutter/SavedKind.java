package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A kind as a file holds it. Files name this class, so its name and keys must stay. */
final class SavedKind implements Savable {
    private @Nullable ClutterKind kind;

    /** For the importer. */
    SavedKind() {}

    SavedKind(ClutterKind kind) {
        this.kind = kind;
    }

    ClutterKind kind() {
        return requireNonNull(kind);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        List<ClutterQuad> quads = kind().quads;
        capsule.write(kind().getName(), "Name", null);
        capsule.write(quads.stream().map(quad -> quad.picture).toArray(Savable[]::new), "Pictures", null);
        capsule.write(
                quads.stream()
                        .flatMap(quad -> Stream.of(quad.corner, quad.right, quad.top))
                        .toArray(Savable[]::new),
                "Edges",
                null);
        capsule.write(kind().parts.toArray(new Savable[0]), "Parts", null);
        kind().settings.write(capsule);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        Savable[] pictures = capsule.readSavableArray("Pictures", new Savable[0]);
        Savable[] edges = capsule.readSavableArray("Edges", new Savable[0]);
        List<ClutterQuad> quads = new ArrayList<>();
        for (int i = 0; i < pictures.length; i++) {
            quads.add(new ClutterQuad(
                    (Texture) pictures[i], (Vector3f) edges[3 * i], (Vector3f) edges[3 * i + 1], (Vector3f)
                            edges[3 * i + 2]));
        }
        List<Geometry> parts = new ArrayList<>();
        for (Savable part : capsule.readSavableArray("Parts", new Savable[0])) {
            parts.add((Geometry) part);
        }
        kind = new ClutterKind(capsule.readString("Name", ""), quads, parts);
        kind.settings.read(capsule);
    }
}
