/** The delivery log: what was sent, what waits and what has failed. */
@NullMarked
package dev.galley.notifications.deliverylog;

import org.jspecify.annotations.NullMarked;
