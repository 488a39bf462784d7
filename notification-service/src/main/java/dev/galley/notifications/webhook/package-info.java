/** The webhook channel: events as signed HTTP requests, after the Standard Webhooks specification. */
@NullMarked
package dev.galley.notifications.webhook;

import org.jspecify.annotations.NullMarked;
