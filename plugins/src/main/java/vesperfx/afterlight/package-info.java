/** Afterlights: point and spot lights that cost only the pixels they reach. */
@NullMarked
package vesperfx.afterlight;

import org.jspecify.annotations.NullMarked;
