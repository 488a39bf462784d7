/** What every service owes its operator: metrics, spans, logs without secrets, and a clean stop. */
@NullMarked
package dev.galley.operations;

import org.jspecify.annotations.NullMarked;
