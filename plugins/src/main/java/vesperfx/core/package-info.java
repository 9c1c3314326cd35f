/** What the features of VesperFX share with a game. */
@NullMarked
package vesperfx.core;

import org.jspecify.annotations.NullMarked;
