/** Light that surfaces pass on: from what is on the screen, and from paths traced through the scene. */
@NullMarked
package vesperfx.bounce;

import org.jspecify.annotations.NullMarked;
