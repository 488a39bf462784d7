/** Plain JDBC, in transactions. */
@NullMarked
package dev.galley.notifications.database;

import org.jspecify.annotations.NullMarked;
