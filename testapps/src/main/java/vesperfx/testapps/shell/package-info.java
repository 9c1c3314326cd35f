/** What surrounds a test app: the window, the gallery, sliders, keys, models and pictures. */
@NullMarked
package vesperfx.testapps.shell;

import org.jspecify.annotations.NullMarked;
