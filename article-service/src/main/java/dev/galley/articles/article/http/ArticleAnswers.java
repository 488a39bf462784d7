package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.http.EntityTags;
import dev.galley.articles.common.http.Listing;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Renders articles, with the headers that let a caller cache one and change it safely. */
@Singleton
public class ArticleAnswers {

    private static final MediaType JSON = MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8");

    private final ReadArticles reading;
    private final PublicViews publicViews;

    public ArticleAnswers(ReadArticles reading, PublicViews publicViews) {
        this.reading = reading;
        this.publicViews = publicViews;
    }

    private static String tagOf(FiledArticle filed) {
        return EntityTags.of(filed.changedIn());
    }

    Uni<RestResponse<ArticleView>> ok(Caller caller, FiledArticle filed) {
        return view(caller, filed)
                .map(view -> about(filed, RestResponse.Status.OK, view).build());
    }

    public Uni<RestResponse<ArticleView>> created(Caller caller, FiledArticle filed) {
        return view(caller, filed)
                .map(view -> about(filed, RestResponse.Status.CREATED, view)
                        .header("Location", "/api/v1/articles/" + view.id())
                        .build());
    }

    /** The answer to a GET, which may be that the caller has it already. */
    Uni<RestResponse<Object>> show(Caller caller, FiledArticle filed, HttpServerRequest request) {
        if (EntityTags.isCached(request, tagOf(filed))) {
            return Chains.just(
                    about(filed, RestResponse.Status.NOT_MODIFIED, null).build());
        }
        Uni<?> body = caller.isSignedIn() ? view(caller, filed) : Chains.just(publicViews.of(filed));
        return body.map(shown -> ArticleAnswers.<Object>about(filed, RestResponse.Status.OK, shown)
                .type(JSON)
                .build());
    }

    Uni<Listing<ArticleView>> listing(Caller caller, Page<FiledArticle> page) {
        return reading.addressesIn(caller, page.items())
                .map(addresses -> Listing.of(page.map(filed -> ArticleView.of(filed, caller, addresses))));
    }

    private Uni<ArticleView> view(Caller caller, FiledArticle filed) {
        return reading.addressesIn(caller, List.of(filed)).map(addresses -> ArticleView.of(filed, caller, addresses));
    }

    /** A cache must ask each time, because an article can be unpublished at any moment. */
    private static <T> RestResponse.ResponseBuilder<T> about(
            FiledArticle filed, RestResponse.Status status, @Nullable T body) {
        return RestResponse.ResponseBuilder.<T>create(status, body)
                .header("ETag", tagOf(filed))
                .header("Vary", "Authorization")
                .header("Cache-Control", "private, no-cache");
    }
}
