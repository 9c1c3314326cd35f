/** The benchmarks. */
@NullMarked
package vesperfx.testapps.bench;

import org.jspecify.annotations.NullMarked;
