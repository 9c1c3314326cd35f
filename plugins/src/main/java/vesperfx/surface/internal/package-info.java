/**
 * The surface buffer: one prepass a viewport that records what later passes need to know of each pixel. Not API: a
 * game meets it only through the {@code VesperSurface} technique and {@code SurfaceOutput.glsllib}.
 */
@NullMarked
package vesperfx.surface.internal;

import org.jspecify.annotations.NullMarked;
