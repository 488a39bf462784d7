@NullMarked
package dev.galley.articles.database.persistence;

import org.jspecify.annotations.NullMarked;
