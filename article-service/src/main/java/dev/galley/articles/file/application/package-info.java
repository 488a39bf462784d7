/** Use cases for an article's files and their marks. */
@NullMarked
package dev.galley.articles.file.application;

import org.jspecify.annotations.NullMarked;
