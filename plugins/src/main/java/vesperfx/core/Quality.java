package vesperfx.core;

/** How much of the picture an effect gives up for speed. Each effect says what its levels mean. */
public enum Quality {
    LOW,
    MEDIUM,
    HIGH
}
