/** What the sky, the fog and the weather know of each other. Not API. */
@NullMarked
package vesperfx.core.internal.air;

import org.jspecify.annotations.NullMarked;
