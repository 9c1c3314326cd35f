/** Shadows of the sun that hold still. */
@NullMarked
package vesperfx.shadow;

import org.jspecify.annotations.NullMarked;
