@NullMarked
package dev.galley.notifications.erasure;

import org.jspecify.annotations.NullMarked;
