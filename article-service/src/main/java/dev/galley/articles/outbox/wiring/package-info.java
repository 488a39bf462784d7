@NullMarked
package dev.galley.articles.outbox.wiring;

import org.jspecify.annotations.NullMarked;
