@NullMarked
package dev.galley.articles.crypto.domain;

import org.jspecify.annotations.NullMarked;
