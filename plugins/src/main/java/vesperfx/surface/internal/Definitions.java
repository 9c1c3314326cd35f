package vesperfx.surface.internal;

import com.jme3.asset.AssetKey;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import java.util.function.Supplier;

/** What it takes to derive one material definition from another. */
final class Definitions {
    private Definitions() {}

    /** Derives once for each source and variant, so that the shaders are compiled once. */
    static <T> T cached(MaterialDef source, String variant, Supplier<T> derive) {
        Key<T> key = new Key<>(source, variant);
        T derived = source.getAssetManager().getFromCache(key);
        if (derived == null) {
            derived = derive.get();
            source.getAssetManager().addToCache(key, derived);
        }
        return derived;
    }

    /** Has a technique take lights as another does. */
    static void copyLighting(TechniqueDef original, TechniqueDef copy) {
        copy.setLightSpace(original.getLightSpace());
        copy.setLightMode(original.getLightMode());
        try {
            copy.setLogic(original.getLogic()
                    .getClass()
                    .getConstructor(TechniqueDef.class)
                    .newInstance(copy));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "Cannot copy the technique " + original.getName() + " with " + original.getFragmentShaderName(), e);
        }
    }

    private static final class Key<T> extends AssetKey<T> {
        private final MaterialDef source;

        Key(MaterialDef source, String variant) {
            super("VesperFX/derived/" + variant);
            this.source = source;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key && ((Key<?>) other).source == source && super.equals(other);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(source);
        }
    }
}
