/** Who may sign in, and in which roles. */
@NullMarked
package dev.galley.articles.account.domain;

import org.jspecify.annotations.NullMarked;
