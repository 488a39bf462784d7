/** Calls a running article-service over HTTP, for its route tests and for the system tests. */
@NullMarked
package dev.galley.testing.api;

import org.jspecify.annotations.NullMarked;
