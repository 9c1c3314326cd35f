/** The test apps. Each is a scene and the lines that a game would write. */
@NullMarked
package vesperfx.testapps.apps;

import org.jspecify.annotations.NullMarked;
