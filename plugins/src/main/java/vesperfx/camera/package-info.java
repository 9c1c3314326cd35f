/** What a camera does with light: exposure, tone curves, grading, focus and motion blur; and ink, paint and lines. */
@NullMarked
package vesperfx.camera;

import org.jspecify.annotations.NullMarked;
