/** Clutter: millions of small things, such as grass, litter and stones, at 12 bytes each. */
@NullMarked
package vesperfx.clutter;

import org.jspecify.annotations.NullMarked;
