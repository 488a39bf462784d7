package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.http.EntityTags;
import dev.galley.articles.common.http.Listing;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;

/** Renders articles, with the headers that let a caller cache one and change it safely. */
@Singleton
public class ArticleAnswers {

    private final ReadArticles reading;

    public ArticleAnswers(ReadArticles reading) {
        this.reading = reading;
    }

    static String tagOf(FiledArticle filed) {
        return EntityTags.of(filed.changedIn());
    }

    Uni<RestResponse<ArticleView>> ok(Caller caller, FiledArticle filed) {
        return view(caller, filed)
                .map(view -> about(filed, RestResponse.Status.OK).entity(view).build());
    }

    public Uni<RestResponse<ArticleView>> created(Caller caller, FiledArticle filed) {
        return view(caller, filed)
                .map(view -> about(filed, RestResponse.Status.CREATED)
                        .entity(view)
                        .header("Location", "/api/v1/articles/" + view.id())
                        .build());
    }

    Uni<RestResponse<ArticleView>> notModified(FiledArticle filed) {
        return Chains.just(about(filed, RestResponse.Status.NOT_MODIFIED).build());
    }

    Uni<Listing<ArticleView>> listing(Caller caller, Page<FiledArticle> page) {
        return reading.addressesIn(caller, page.items())
                .map(addresses -> Listing.of(page.map(filed -> ArticleView.of(filed, caller, addresses))));
    }

    private Uni<ArticleView> view(Caller caller, FiledArticle filed) {
        return reading.addressesIn(caller, List.of(filed)).map(addresses -> ArticleView.of(filed, caller, addresses));
    }

    /** A cache must ask each time, because an article can be unpublished at any moment. */
    private static RestResponse.ResponseBuilder<ArticleView> about(FiledArticle filed, RestResponse.Status status) {
        return RestResponse.ResponseBuilder.<ArticleView>create(status)
                .header("ETag", tagOf(filed))
                .header("Vary", "Authorization")
                .header("Cache-Control", "private, no-cache");
    }
}
