/** A sky with a time of day: its scattering, its clouds and stars, and the light that it gives a scene. */
@NullMarked
package vesperfx.sky;

import org.jspecify.annotations.NullMarked;
