/** Hashes and the service secret. */
@NullMarked
package dev.galley.articles.crypto.domain;

import org.jspecify.annotations.NullMarked;
