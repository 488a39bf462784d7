/** Signing in and out, and setting passwords. */
@NullMarked
package dev.galley.articles.signin.application;

import org.jspecify.annotations.NullMarked;
