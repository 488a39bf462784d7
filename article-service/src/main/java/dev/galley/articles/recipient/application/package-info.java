/** Use cases that release an article to recipients. */
@NullMarked
package dev.galley.articles.recipient.application;

import org.jspecify.annotations.NullMarked;
