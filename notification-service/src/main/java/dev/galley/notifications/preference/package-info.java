/** Users' choices of mail, and the links that unsubscribe. */
@NullMarked
package dev.galley.notifications.preference;

import org.jspecify.annotations.NullMarked;
