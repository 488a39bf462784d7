/** The checks on what callers send, and the refusal that names the cause. */
@NullMarked
package dev.galley.articles.input.domain;

import org.jspecify.annotations.NullMarked;
