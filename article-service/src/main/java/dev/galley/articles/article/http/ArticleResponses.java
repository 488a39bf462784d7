package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.api.http.EntityTags;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.RecordReads;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.http.Listing;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Renders articles, with the headers that let a caller cache one and change it safely. */
@Singleton
public class ArticleResponses {

    private static final MediaType JSON = MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8");

    private final ReadArticles readArticles;
    private final PublicArticleCache publicArticleCache;
    private final RecordReads recordReads;

    public ArticleResponses(ReadArticles readArticles, PublicArticleCache publicArticleCache, RecordReads recordReads) {
        this.readArticles = readArticles;
        this.publicArticleCache = publicArticleCache;
        this.recordReads = recordReads;
    }

    private static String tagOf(VersionedArticle versioned) {
        return EntityTags.of(versioned.changedIn());
    }

    Uni<RestResponse<ArticleView>> ok(Caller caller, VersionedArticle versioned) {
        return view(caller, versioned)
                .map(view -> withCacheHeaders(versioned, RestResponse.Status.OK, view)
                        .build());
    }

    public Uni<RestResponse<ArticleView>> created(Caller caller, VersionedArticle versioned) {
        return view(caller, versioned)
                .map(view -> withCacheHeaders(versioned, RestResponse.Status.CREATED, view)
                        .header("Location", "/api/v1/articles/" + view.id())
                        .build());
    }

    /** The answer to a GET, which may be that the caller has it already. */
    Uni<RestResponse<Object>> show(Caller caller, VersionedArticle versioned, HttpServerRequest request) {
        if (EntityTags.isCached(request, tagOf(versioned))) {
            return Unis.just(withCacheHeaders(versioned, RestResponse.Status.NOT_MODIFIED, null)
                    .build());
        }
        Uni<?> body = caller.isSignedIn() ? view(caller, versioned) : Unis.just(publicArticleCache.json(versioned));
        return body.map(shown -> ArticleResponses.<Object>withCacheHeaders(versioned, RestResponse.Status.OK, shown)
                .type(JSON)
                .build());
    }

    Uni<Listing<ArticleView>> listing(Caller caller, Page<VersionedArticle> page) {
        return readArticles
                .addressesIn(caller, page.items())
                .call(() -> recordReads.record(caller, page.items()))
                .map(addresses -> Listing.of(page.map(versioned -> ArticleView.of(versioned, caller, addresses))));
    }

    private Uni<ArticleView> view(Caller caller, VersionedArticle versioned) {
        return readArticles
                .addressesIn(caller, List.of(versioned))
                .call(() -> recordReads.record(caller, versioned.article()))
                .map(addresses -> ArticleView.of(versioned, caller, addresses));
    }

    /** A cache must ask each time, because an article can be unpublished at any moment. */
    private static <T> RestResponse.ResponseBuilder<T> withCacheHeaders(
            VersionedArticle versioned, RestResponse.Status status, @Nullable T body) {
        return RestResponse.ResponseBuilder.<T>create(status, body)
                .header("ETag", tagOf(versioned))
                .header("Vary", "Authorization")
                .header("Cache-Control", "private, no-cache");
    }
}
