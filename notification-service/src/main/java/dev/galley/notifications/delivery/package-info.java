/** What a channel is given to send, what it answers, and when a message is tried again. */
@NullMarked
package dev.galley.notifications.delivery;

import org.jspecify.annotations.NullMarked;
