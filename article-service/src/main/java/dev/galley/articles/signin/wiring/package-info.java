/** The settings for passwords, sessions and single sign-on. */
@NullMarked
package dev.galley.articles.signin.wiring;

import org.jspecify.annotations.NullMarked;
