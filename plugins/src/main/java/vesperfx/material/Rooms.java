package vesperfx.material;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.TextureArray;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/** A set of rooms for the {@link Interiors} material. Each room of a building shows one of them, by chance. */
public final class Rooms {
    /** The most rooms in a set. */
    public static final int MAX_ROOMS = 48;

    /** A room's two walls, its floor, its ceiling and its furniture. {@code Facade.glsllib} has the same. */
    static final int LAYERS = 5;

    private static final AssetKey<TextureArray> BUILT_IN = new AssetKey<>("VesperFX/generated/rooms");

    private final int side;
    private final List<ByteBuffer> layers = new ArrayList<>();
    private @Nullable TextureArray texture;

    /** Gives a picture's linear colour at a place from 0 to 1. */
    interface Painter {
        ColorRGBA at(float u, float v, ColorRGBA store);
    }

    /** Makes an empty set, whose pictures will be scaled to a side of 8 to 1,024 pixels. */
    public Rooms(int pictureSide) {
        Range.between(8, 1024).check("pictureSide", pictureSide);
        side = pictureSide;
    }

    /** Returns a new set with the built-in homes and offices, to use or to add to. */
    public static Rooms builtIn(AssetManager assets) {
        TextureArray shared = Checks.given("assets", assets).getFromCache(BUILT_IN);
        Rooms rooms = new Rooms(RoomPainter.SIDE);
        if (shared == null) {
            for (int room = 0; room < RoomPainter.COUNT; room++) {
                rooms.add(RoomPainter.room(room));
            }
            assets.addToCache(BUILT_IN, rooms.texture());
        } else {
            rooms.layers.addAll(shared.getImage().getData());
            rooms.texture = shared;
        }
        return rooms;
    }

    /**
     * Adds a room, and returns this set. The pictures are read now.
     *
     * @param wall the two walls across the building's z
     * @param sideWall the two across its x
     * @param furniture what stands across the room, with the rest transparent; or null
     * @throws IllegalArgumentException for a picture that is compressed or missing
     * @throws IllegalStateException if the set has {@link #MAX_ROOMS}
     */
    public Rooms add(Texture wall, Texture sideWall, Texture floor, Texture ceiling, @Nullable Texture furniture) {
        if (size() == MAX_ROOMS) {
            throw new IllegalStateException("A set takes at most " + MAX_ROOMS + " rooms");
        }
        Painter[] painters = {
            reader("wall", wall),
            reader("sideWall", sideWall),
            reader("floor", floor),
            reader("ceiling", ceiling),
            furniture == null ? (u, v, store) -> store.set(0, 0, 0, 0) : reader("furniture", furniture)
        };
        add(painters);
        return this;
    }

    /** Returns the number of rooms. */
    public int size() {
        return layers.size() / LAYERS;
    }

    /**
     * Gives a material the rooms that the set has now. They are saved with it.
     *
     * @throws IllegalStateException if the set is empty
     */
    public void applyTo(Material material) {
        if (Checks.given("material", material).getMaterialDef().getMaterialParam("RoomMaps") == null) {
            throw new IllegalArgumentException("material must be one that Interiors.apply has returned, but was "
                    + material.getMaterialDef().getName());
        }
        if (layers.isEmpty()) {
            throw new IllegalStateException("The set has no rooms");
        }
        Checks.given("material", material).setTexture("RoomMaps", texture());
    }

    private TextureArray texture() {
        if (texture == null) {
            texture = new TextureArray();
            texture.setImage(
                    new Image(Format.RGBA8, side, side, layers.size(), new ArrayList<>(layers), ColorSpace.sRGB));
            texture.setMinFilter(Texture.MinFilter.Trilinear);
            texture.setAnisotropicFilter(1);
        }
        return texture;
    }

    /** Colours are premultiplied, so that the rim of the furniture keeps its colour from afar. */
    private void add(Painter[] painters) {
        ColorRGBA color = new ColorRGBA();
        for (int layer = 0; layer < LAYERS; layer++) {
            ByteBuffer bytes = BufferUtils.createByteBuffer(4 * side * side);
            for (int i = 0; i < side * side; i++) {
                int row = i / side;
                painters[layer].at((i % side + 0.5f) / side, (row + 0.5f) / side, color);
                float alpha = layer == LAYERS - 1 ? color.a : 1;
                for (float channel : new float[] {color.r, color.g, color.b}) {
                    bytes.put((byte) Math.round(255 * Math.pow(FastMath.saturate(channel * alpha), 1 / 2.2)));
                }
                bytes.put((byte) Math.round(255 * alpha));
            }
            bytes.flip();
            layers.add(bytes);
        }
        texture = null;
    }

    /** A larger picture is averaged. */
    private Painter reader(String name, Texture picture) {
        Image image = Raster.imageOf(name, picture);
        Raster raster = new Raster(name, image, 0, true);
        int taps = Math.min(Math.max(1, Math.max(image.getWidth(), image.getHeight()) / side), 8);
        ColorRGBA tap = new ColorRGBA();
        return (u, v, store) -> {
            store.set(0, 0, 0, 0);
            for (int i = 0; i < taps * taps; i++) {
                int row = i / taps;
                store.addLocal(raster.sample(
                        u + ((i % taps + 0.5f) / taps - 0.5f) / side,
                        v + ((row + 0.5f) / taps - 0.5f) / side,
                        false,
                        false,
                        tap));
            }
            return store.multLocal(1f / (taps * taps));
        };
    }
}
