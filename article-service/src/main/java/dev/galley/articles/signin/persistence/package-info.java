/** Passwords, sessions and attempts in PostgreSQL. */
@NullMarked
package dev.galley.articles.signin.persistence;

import org.jspecify.annotations.NullMarked;
