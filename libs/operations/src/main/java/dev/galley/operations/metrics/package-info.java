/** Prometheus metrics, on the management port. */
@NullMarked
package dev.galley.operations.metrics;

import org.jspecify.annotations.NullMarked;
