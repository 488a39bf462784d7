@NullMarked
package dev.galley.articles.signin.wiring;

import org.jspecify.annotations.NullMarked;
