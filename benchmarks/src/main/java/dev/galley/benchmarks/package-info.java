/** Benchmarks of the marking engine. Run them with {@code benchmarks/engine}. */
@NullMarked
package dev.galley.benchmarks;

import org.jspecify.annotations.NullMarked;
