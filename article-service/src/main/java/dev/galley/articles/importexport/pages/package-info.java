/** Beginning a draft from a file, in the browser. */
@NullMarked
package dev.galley.articles.importexport.pages;

import org.jspecify.annotations.NullMarked;
