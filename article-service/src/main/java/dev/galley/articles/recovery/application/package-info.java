/** Brings the database and the bucket into step after a restore. */
@NullMarked
package dev.galley.articles.recovery.application;

import org.jspecify.annotations.NullMarked;
