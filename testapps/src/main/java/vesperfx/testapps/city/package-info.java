/** Every technique at once: the lines that a game writes, and what shows, measures and wears them out. */
@NullMarked
package vesperfx.testapps.city;

import org.jspecify.annotations.NullMarked;
