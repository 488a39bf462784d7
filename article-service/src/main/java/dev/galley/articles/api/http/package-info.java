/** What every route of the API shares: bodies, problems, streaming and the OpenAPI document. */
@NullMarked
package dev.galley.articles.api.http;

import org.jspecify.annotations.NullMarked;
