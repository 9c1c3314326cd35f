/** Height fog, volumes of fog, and particles that fade into what is behind them. */
@NullMarked
package vesperfx.fog;

import org.jspecify.annotations.NullMarked;
