/** Events to and from Kafka: at least once, in order per aggregate, and never stuck behind a bad record. */
@NullMarked
package dev.galley.messaging;

import org.jspecify.annotations.NullMarked;
