/** All three services' dead letters, copied from their topic so that an admin can page through and replay them. */
@NullMarked
package dev.galley.notifications.deadletter;

import org.jspecify.annotations.NullMarked;
