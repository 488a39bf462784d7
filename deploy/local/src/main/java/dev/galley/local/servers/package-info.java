/** PostgreSQL, Kafka, an S3 server and a mail sink, from Maven artifacts. */
@NullMarked
package dev.galley.local.servers;

import org.jspecify.annotations.NullMarked;
