/** The mail channel: who gets which mail, what it says, and how it reaches the SMTP server. */
@NullMarked
package dev.galley.notifications.mail;

import org.jspecify.annotations.NullMarked;
