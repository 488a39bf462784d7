/** PostgreSQL, Kafka, an S3 server and Mailpit, from container images. */
@NullMarked
package dev.galley.containers;

import org.jspecify.annotations.NullMarked;
