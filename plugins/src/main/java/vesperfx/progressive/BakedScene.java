package vesperfx.progressive;

import com.jme3.asset.AssetManager;
import com.jme3.export.Savable;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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

    /** Its first child is the model's root, and the others are the parts' looks. */
    private final Node holder;

    private BakedScene(Node holder) {
        this.holder = holder;
    }

    /** Takes a copy, and adds the mips of each of its pictures to a list. */
    static BakedScene of(ProgressiveNode model, List<List<byte[]>> pictures) {
        Node holder = new Node("baked");
        holder.setUserData(PIXEL_ERROR, model.getPixelError());
        holder.attachChild(Looks.move(model.clone(), new Node()));
        model.looks().forEach(holder::attachChild);
        BakedScene scene = new BakedScene(holder);
        scene.hollowOut(pictures);
        return scene;
    }

    static BakedScene read(byte[] bytes, AssetManager assetManager) throws IOException {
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
        return new BakedScene((Node) holder);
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
                .map(MatParamTexture::getTextureValue)
                .filter(texture -> texture instanceof Texture2D)
                .map(Texture::getImage)
                .filter(seen::add)
                .collect(Collectors.toList());
    }

    ProgressiveNode toModel(Hierarchy hierarchy) throws IOException {
        List<Geometry> looks = Looks.checked(holder.getChildren().subList(1, holder.getQuantity()), hierarchy);
        ProgressiveNode model = Looks.move((Node) holder.getChild(0), new ProgressiveNode());
        model.setPixelError(holder.<Float>getUserData(PIXEL_ERROR));
        model.adopt(new ChunkMeshes(hierarchy), looks);
        return model;
    }

    private void hollowOut(List<List<byte[]>> pictures) {
        List<Image> full = pictures();
        Set<Image> mipmapped = Collections.newSetFromMap(new IdentityHashMap<>());
        IdentityHashMap<Image, Image> hollow = new IdentityHashMap<>();
        full.forEach(image -> hollow.put(
                image, new Image(image.getFormat(), image.getWidth(), image.getHeight(), null, image.getColorSpace())));
        holder.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry && ((Geometry) spatial).getMaterial() != null) {
                Material own = ((Geometry) spatial).getMaterial().clone();
                own.setKey(null);
                ((Geometry) spatial).setMaterial(own);
            }
        });
        for (MatParamTexture parameter : textures()) {
            // With its key, a texture would be saved as a path.
            Texture texture = parameter.getTextureValue().clone();
            texture.setKey(null);
            if (texture.getMinFilter().usesMipMapLevels()) {
                mipmapped.add(texture.getImage());
            }
            texture.setImage(hollow.getOrDefault(texture.getImage(), texture.getImage()));
            parameter.setTextureValue(texture);
        }
        pictures.addAll(full.parallelStream()
                .map(image -> Mips.split(image, mipmapped.contains(image)))
                .collect(Collectors.toList()));
    }

    private List<MatParamTexture> textures() {
        List<MatParamTexture> found = new ArrayList<>();
        holder.depthFirstTraversal(spatial -> {
            Material material = spatial instanceof Geometry ? ((Geometry) spatial).getMaterial() : null;
            if (material != null) {
                material.getParams().stream()
                        .filter(parameter -> parameter instanceof MatParamTexture && parameter.getValue() != null)
                        .map(MatParamTexture.class::cast)
                        .filter(parameter -> parameter.getTextureValue().getImage() != null)
                        .sorted(Comparator.comparing(MatParam::getName))
                        .forEach(found::add);
            }
        });
        return found;
    }
}
