/** What happens to a user's work when they leave. */
@NullMarked
package dev.galley.articles.handover.application;

import org.jspecify.annotations.NullMarked;
