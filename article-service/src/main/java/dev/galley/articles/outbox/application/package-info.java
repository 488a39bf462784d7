@NullMarked
package dev.galley.articles.outbox.application;

import org.jspecify.annotations.NullMarked;
