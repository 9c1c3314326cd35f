/** Smooth terrain, displacement, distant shadows, snow, water and erosion. */
@NullMarked
package vesperfx.terrain;

import org.jspecify.annotations.NullMarked;
