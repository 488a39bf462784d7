/** An article's files, and the marked copy that each state calls for. */
@NullMarked
package dev.galley.articles.file.domain;

import org.jspecify.annotations.NullMarked;
