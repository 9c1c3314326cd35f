/** Ambient occlusion: from the depth buffer, and from spheres, boxes and quads that need not be on the screen. */
@NullMarked
package vesperfx.occlusion;

import org.jspecify.annotations.NullMarked;
