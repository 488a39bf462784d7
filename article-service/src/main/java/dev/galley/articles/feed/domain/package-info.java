/** What the public feed tells of an article. */
@NullMarked
package dev.galley.articles.feed.domain;

import org.jspecify.annotations.NullMarked;
