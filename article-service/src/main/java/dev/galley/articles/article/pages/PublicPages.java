package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.Audience;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.http.ArticleResource;
import dev.galley.articles.article.http.StateFields;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.feed.application.Teasers;
import dev.galley.articles.feed.domain.Teaser;
import dev.galley.articles.file.application.AttachedFile;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.http.Offer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What anyone may read. A signed-in user sees here exactly what the public does. */
@WebPage
@Path("/published")
public class PublicPages {

    private static final int LISTED = 50;

    @CheckedTemplate(basePath = "public")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance latest(List<Teaser> teasers);

        static native TemplateInstance article(
                Ticket ticket, RawString text, Retracted.@Nullable Notice retraction, List<Offer> files);
    }

    private final ReadArticles reading;
    private final ReadFiles files;
    private final Teasers teasers;
    private final Audience audience;
    private final Compositor compositor;
    private final Screens screens;
    private final CurrentCaller current;

    public PublicPages(
            ReadArticles reading,
            ReadFiles files,
            Teasers teasers,
            Audience audience,
            Compositor compositor,
            Screens screens,
            CurrentCaller current) {
        this.reading = reading;
        this.files = files;
        this.teasers = teasers;
        this.audience = audience;
        this.compositor = compositor;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Public
    public Uni<Response> latest(@Context HttpServerRequest request) {
        return teasers.latest(LISTED).map(latest -> screens.show(request, Templates.latest(latest)));
    }

    @GET
    @Public
    @Path("{id}")
    public Uni<Response> article(@RestPath String id, @Context HttpServerRequest request) {
        return reading.get(Caller.PUBLIC, ArticleId.parse(id)).chain(filed -> {
            Article article = filed.article();
            if (article instanceof Published published
                    && request.method().name().equals("GET")) {
                audience.saw(published, ArticleResource.identityOf(current.get(), request));
            }
            return files.of(Caller.PUBLIC, filed.id())
                    .map(attached -> attached.stream().map(PublicPages::offer).toList())
                    .chain(offers -> compositor
                            .set(article.manuscript().content())
                            .map(text -> screens.show(
                                    request,
                                    Templates.article(
                                            Ticket.of(filed),
                                            text,
                                            StateFields.of(article).retraction(),
                                            offers))));
        });
    }

    private static Offer offer(AttachedFile attached) {
        return Offer.of(
                attached.file().original().name().value(),
                attached.marking(),
                "/api/v1/files/" + attached.file().id() + "/content");
    }
}
