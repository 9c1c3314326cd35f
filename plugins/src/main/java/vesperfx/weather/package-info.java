/** Weather: rain, snow, sleet and hail that stay out from under roofs, with splashes, drips, wind and lightning. */
@NullMarked
package vesperfx.weather;

import org.jspecify.annotations.NullMarked;
