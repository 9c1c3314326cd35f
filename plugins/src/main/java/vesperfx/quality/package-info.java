/** A frame time that holds: one state turns the quality of effects down, and up again. */
@NullMarked
package vesperfx.quality;

import org.jspecify.annotations.NullMarked;
