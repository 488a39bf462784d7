/** OpenTelemetry spans, at the few places where work passes from one hand to the next. */
@NullMarked
package dev.galley.operations.spans;

import org.jspecify.annotations.NullMarked;
