package vesperfx.progressive;

import com.jme3.asset.AssetManager;
import com.jme3.export.Savable;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a baked model has besides its progressive triangles: a j3o of stock classes, whose flat pictures are hollow.
 * Their pixels follow in sections of their own.
 */
final class BakedScene {
    private static final String PIXEL_ERROR = "PixelError";
    private static final String BAKED_NORMALS = "BakedNormals";

    /** Its first child is the model's root, and the others are the parts' looks. */
    private final Node holder;

    final List<Geometry> looks;

    private BakedScene(Node holder, List<Geometry> looks) {
        this.holder = holder;
        this.looks = looks;
    }

    /** Takes a copy, and adds the mips of each of its pictures to a list. */
    static BakedScene of(ProgressiveNode model, List<List<byte[]>> pictures) {
        Node holder = new Node("baked");
        holder.setUserData(PIXEL_ERROR, model.getPixelError());
        holder.setUserData(BAKED_NORMALS, model.isBakedNormals());
        holder.attachChild(Looks.move(model.clone(), new Node()));
        BakedScene scene = new BakedScene(holder, model.looks());
        scene.looks.forEach(holder::attachChild);
        scene.hollowOut(pictures);
        return scene;
    }

    static BakedScene read(byte[] bytes, AssetManager assetManager, Hierarchy hierarchy) throws IOException {
        BinaryImporter importer = new BinaryImporter();
        importer.setAssetManager(assetManager);
        Savable holder;
        try {
            holder = importer.load(bytes);
        } catch (RuntimeException e) {
            throw new IOException("it is damaged: jME cannot read its scene", e);
        }
        if (!(holder instanceof Node)
                || ((Node) holder).getQuantity() == 0
                || !(((Node) holder).getChild(0) instanceof Node)) {
            throw new IOException("jME cannot read its scene; the log may name a class or a material that is missing");
        }
        List<Spatial> children = ((Node) holder).getChildren();
        return new BakedScene((Node) holder, Looks.checked(children.subList(1, children.size()), hierarchy));
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new BinaryExporter().save(holder, out);
        return out.toByteArray();
    }

    /** Each flat picture once, in an order that saving and loading keep. */
    List<Image> pictures() {
        Set<Image> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return textures().stream()
                .map(slot -> slot.texture)
                .filter(texture -> texture instanceof Texture2D)
                .map(Texture::getImage)
                .filter(seen::add)
                .collect(Collectors.toList());
    }

    /** Those that only the parts have, and only as maps whose size on the surface is known. */
    Set<Image> streamablePictures(Hierarchy hierarchy) {
        Set<Image> streamable = Collections.newSetFromMap(new IdentityHashMap<>());
        streamable.addAll(pictures());
        for (TextureSlot slot : textures()) {
            int part = looks.indexOf(slot.geometry);
            if (part < 0 || hierarchy.shapes[part].uvLength == 0 || !slot.followsUvs()) {
                streamable.remove(slot.texture.getImage());
            }
        }
        return streamable;
    }

    List<Texture> texturesOf(Image picture) {
        return textures().stream()
                .map(slot -> slot.texture)
                .filter(texture -> texture.getImage() == picture)
                .collect(Collectors.toList());
    }

    ProgressiveNode toModel(ChunkMeshes meshes) {
        ProgressiveNode model = Looks.move((Node) holder.getChild(0), new ProgressiveNode());
        model.setPixelError(holder.<Float>getUserData(PIXEL_ERROR));
        model.setBakedNormals(!Boolean.FALSE.equals(holder.getUserData(BAKED_NORMALS)));
        model.adopt(meshes, looks);
        return model;
    }

    private void hollowOut(List<List<byte[]>> pictures) {
        List<Image> full = pictures();
        Set<Image> mipmapped = Collections.newSetFromMap(new IdentityHashMap<>());
        IdentityHashMap<Image, Image> hollow = new IdentityHashMap<>();
        full.forEach(image -> hollow.put(image, Mips.hollow(image, 0)));
        holder.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry && ((Geometry) spatial).getMaterial() != null) {
                Material own = ((Geometry) spatial).getMaterial().clone();
                own.setKey(null);
                ((Geometry) spatial).setMaterial(own);
            }
        });
        for (TextureSlot slot : textures()) {
            // With its key, a texture would be saved as a path.
            Texture texture = slot.texture.clone();
            texture.setKey(null);
            if (texture.getMinFilter().usesMipMapLevels() || (slot.followsUvs() && looks.contains(slot.geometry))) {
                mipmapped.add(texture.getImage());
            }
            texture.setImage(hollow.getOrDefault(texture.getImage(), texture.getImage()));
            slot.fill(slot.geometry, texture);
        }
        pictures.addAll(full.parallelStream()
                .map(image -> Mips.split(image, mipmapped.contains(image)))
                .collect(Collectors.toList()));
    }

    private List<TextureSlot> textures() {
        List<TextureSlot> found = new ArrayList<>();
        holder.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry) {
                found.addAll(TextureSlot.allOf((Geometry) spatial));
            }
        });
        return found;
    }
}
