/** Plumbing that the features share. It is not API: games must not use it, and it changes without notice. */
@NullMarked
package vesperfx.core.internal;

import org.jspecify.annotations.NullMarked;
