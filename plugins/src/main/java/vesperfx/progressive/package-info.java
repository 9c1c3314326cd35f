/** Progressive buffers: dense models that shed detail smoothly, with no pops and no cracks. */
@NullMarked
package vesperfx.progressive;

import org.jspecify.annotations.NullMarked;
