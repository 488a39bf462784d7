/** The port through which a change emits its events. */
@NullMarked
package dev.galley.articles.outbox.application;

import org.jspecify.annotations.NullMarked;
