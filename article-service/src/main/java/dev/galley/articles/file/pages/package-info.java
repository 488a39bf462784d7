/** The files on an article's page. */
@NullMarked
package dev.galley.articles.file.pages;

import org.jspecify.annotations.NullMarked;
