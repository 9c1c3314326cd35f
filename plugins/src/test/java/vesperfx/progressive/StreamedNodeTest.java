package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** A streamed node as a game meets it: rays, saving, and a state that is missing. */
class StreamedNodeTest extends StreamingScene {
    @Test
    void raysMeetWhatIsInMemoryAndNeverSlipThrough() {
        Disk disk = new Disk(rig.assets, WHITE);
        ProgressiveNode model = attach(disk.open());
        ProgressiveNode whole = Boulders.dense();
        model.setPixelError(0.1f);
        streaming.setMainMemory(5);
        rig.look(new Vector3f(0, 0, 1.15f), Vector3f.ZERO);
        Disk.settle(rig);
        Random random = new Random(1);
        int exact = 0;
        for (int i = 0; i < 400; i++) {
            Vector3f way = anyWay(random);
            Ray ray = new Ray(way.mult(2), way.negate());
            CollisionResults due = new CollisionResults();
            CollisionResults found = new CollisionResults();
            whole.collideWith(ray, due);
            model.collideWith(ray, found);
            float off = Math.abs(found.getClosestCollision().getDistance()
                    - due.getClosestCollision().getDistance());
            assertThat(off).isLessThan(3 * model.getLevelError(3));
            exact += off < 1e-6 ? 1 : 0;
        }
        assertThat(exact).as("near the camera it has the full detail").isBetween(5, 200);
        assertThat(disk.readers).doesNotContain(Thread.currentThread());
        assertThat(model.toMesh(2).getFloatBuffer(VertexBuffer.Type.Position))
                .isEqualTo(whole.toMesh(2).getFloatBuffer(VertexBuffer.Type.Position));
    }

    @Test
    void aJ3oHoldsTheNameOfTheFileAndTheGamesChanges(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("rock.vpb"), LIT);
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(folder.toString(), FileLocator.class);
        assertThatThrownBy(() -> ProgressiveFile.stream(assets, "absent.vpb"))
                .isInstanceOf(AssetNotFoundException.class);
        ProgressiveNode herd = attach(threeOf(ProgressiveFile.stream(assets, "rock.vpb")));
        ((Geometry) herd.getChild(0)).getMaterial().setColor("Diffuse", ColorRGBA.Red);
        Disk.settle(rig);
        Pixels due = rig.frame();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        new BinaryExporter().save(herd, saved);
        assertThat(saved.size()).isLessThan(20_000);
        for (Spatial again : List.of(herd.clone(), BinaryExporter.saveAndLoad(assets, herd))) {
            rig.root.detachAllChildren();
            rig.root.attachChild(again);
            Disk.settle(rig);
            assertThat(rig.frame().minus(due).max()).isLessThan(2 / 255.0);
        }
    }

    @Test
    void aGameThatForgetsTheStateIsToldOnceAndSettingsAreChecked() {
        SettingChecks.checkSetters(streaming, SettingsAccess.of(streaming));
        rig.states.detach(streaming);
        attach(new Disk(rig.assets, LIT).open());
        try (Logs logs = new Logs()) {
            IntStream.range(0, 300).forEach(frame -> rig.step(Rig.TPF));
            assertThat(logs.lines()).singleElement().asString().contains("ProgressiveStreamingState");
        }
    }
}
