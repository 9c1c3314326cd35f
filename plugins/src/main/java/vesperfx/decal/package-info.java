/** Decals and blob shadows, projected on any opaque surface. */
@NullMarked
package vesperfx.decal;

import org.jspecify.annotations.NullMarked;
