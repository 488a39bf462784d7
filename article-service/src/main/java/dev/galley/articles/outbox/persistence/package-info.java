/** The transactional outbox, and its relay to Kafka. */
@NullMarked
package dev.galley.articles.outbox.persistence;

import org.jspecify.annotations.NullMarked;
