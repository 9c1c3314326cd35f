/** The other features together, as one good look. */
@NullMarked
package vesperfx.look;

import org.jspecify.annotations.NullMarked;
