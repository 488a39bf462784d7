/** What the internal routes have in common. Their one caller is article-service, which has checked the user's roles. */
@NullMarked
package dev.galley.notifications.http;

import org.jspecify.annotations.NullMarked;
