/** The slow hash behind passwords. */
@NullMarked
package dev.galley.articles.signin.argon2;

import org.jspecify.annotations.NullMarked;
