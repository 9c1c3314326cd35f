/** Shadows of the sun, of lamps and of the sky, and shafts of sunlight. */
@NullMarked
package vesperfx.shadow;

import org.jspecify.annotations.NullMarked;
