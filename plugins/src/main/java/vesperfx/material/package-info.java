/** Materials that are {@code PBRLighting} plus one idea, with the calls that convert a model and bake their maps. */
@NullMarked
package vesperfx.material;

import org.jspecify.annotations.NullMarked;
