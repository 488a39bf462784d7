/** What every route shares: problems, request bodies, paging and streaming. */
@NullMarked
package dev.galley.articles.common.http;

import org.jspecify.annotations.NullMarked;
