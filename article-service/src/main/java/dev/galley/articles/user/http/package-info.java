@NullMarked
package dev.galley.articles.user.http;

import org.jspecify.annotations.NullMarked;
