package vesperfx.core.internal;

/** Something that holds GL objects. It makes them again if it is used after its release. */
public interface GpuResource {
    /** Frees the GL objects. */
    void release();
}
