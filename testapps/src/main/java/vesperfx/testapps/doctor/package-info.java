/** The text that a bug report needs. */
@NullMarked
package vesperfx.testapps.doctor;

import org.jspecify.annotations.NullMarked;
