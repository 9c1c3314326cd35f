/** Settings, each declared once with its unit, range and default. Not API. */
@NullMarked
package vesperfx.core.internal.setting;

import org.jspecify.annotations.NullMarked;
