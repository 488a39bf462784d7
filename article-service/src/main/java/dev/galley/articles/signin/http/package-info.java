/** Routes by which admins let users in. */
@NullMarked
package dev.galley.articles.signin.http;

import org.jspecify.annotations.NullMarked;
