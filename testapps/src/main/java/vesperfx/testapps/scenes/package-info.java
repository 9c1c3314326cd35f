/** Scenes built in code, for the test apps and the benchmarks. */
@NullMarked
package vesperfx.testapps.scenes;

import org.jspecify.annotations.NullMarked;
