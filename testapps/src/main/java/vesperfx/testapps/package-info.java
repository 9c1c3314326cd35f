/** The command line of the test apps. */
@NullMarked
package vesperfx.testapps;

import org.jspecify.annotations.NullMarked;
