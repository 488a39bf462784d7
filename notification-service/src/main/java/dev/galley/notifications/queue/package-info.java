/** The deliveries table: events go in, and each row is sent by one worker of one replica. */
@NullMarked
package dev.galley.notifications.queue;

import org.jspecify.annotations.NullMarked;
