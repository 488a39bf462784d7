/** Passwords, sessions, and the limits on guessing. */
@NullMarked
package dev.galley.articles.signin.domain;

import org.jspecify.annotations.NullMarked;
