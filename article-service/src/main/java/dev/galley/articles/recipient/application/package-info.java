/** Use cases that release an article to outside readers and trace a leak. */
@NullMarked
package dev.galley.articles.recipient.application;

import org.jspecify.annotations.NullMarked;
