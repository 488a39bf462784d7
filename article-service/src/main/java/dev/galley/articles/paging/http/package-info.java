@NullMarked
package dev.galley.articles.paging.http;

import org.jspecify.annotations.NullMarked;
