/** An OpenID provider's discovery document, keys and tokens, by way of Nimbus. */
@NullMarked
package dev.galley.articles.signin.oidc;

import org.jspecify.annotations.NullMarked;
