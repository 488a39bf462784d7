/** The port for transactions. */
@NullMarked
package dev.galley.articles.database.application;

import org.jspecify.annotations.NullMarked;
