/** What water does to a scene: wet surfaces, puddles and their reflections, rain on glass, mist, and car paint. */
@NullMarked
package vesperfx.wet;

import org.jspecify.annotations.NullMarked;
