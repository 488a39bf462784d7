@NullMarked
package dev.galley.articles.paging.domain;

import org.jspecify.annotations.NullMarked;
