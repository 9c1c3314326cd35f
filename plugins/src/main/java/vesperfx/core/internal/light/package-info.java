/** The lights of a viewport, and the lists by which shaders find those that reach a point. Not API. */
@NullMarked
package vesperfx.core.internal.light;

import org.jspecify.annotations.NullMarked;
