package dev.galley.articles.published.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.ReaderCounter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.http.ReaderIdentity;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.article.pages.MarkdownCache;
import dev.galley.articles.file.application.FileWithArticle;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.http.FileLink;
import dev.galley.articles.published.application.Excerpts;
import dev.galley.articles.published.domain.Excerpt;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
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
public class PublishedPages {

    private static final int LISTED = 50;

    @CheckedTemplate(basePath = "published")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance latest(List<Excerpt> excerpts);

        static native TemplateInstance article(
                ArticleSummary article, RawString text, Retracted.@Nullable Notice retraction, List<FileLink> files);
    }

    private final ReadArticles readArticles;
    private final ReadFiles files;
    private final Excerpts excerpts;
    private final ReaderCounter readerCounter;
    private final MarkdownCache markdown;
    private final PageResponses pages;
    private final CurrentCaller current;

    public PublishedPages(
            ReadArticles readArticles,
            ReadFiles files,
            Excerpts excerpts,
            ReaderCounter readerCounter,
            MarkdownCache markdown,
            PageResponses pages,
            CurrentCaller current) {
        this.readArticles = readArticles;
        this.files = files;
        this.excerpts = excerpts;
        this.readerCounter = readerCounter;
        this.markdown = markdown;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Public
    public Uni<Response> latest(@Context HttpServerRequest request) {
        return excerpts.latest(LISTED).map(latest -> pages.render(request, Templates.latest(latest)));
    }

    @GET
    @Public
    @Path("{id}")
    public Uni<Response> article(@RestPath String id, @Context HttpServerRequest request) {
        return readArticles
                .get(Caller.PUBLIC, ArticleId.parse(id))
                .invoke(versioned -> ReaderIdentity.of(current.get(), request)
                        .ifPresent(reader -> readerCounter.count(versioned.article(), reader)))
                .chain(this::load)
                .map(page -> pages.render(request, page));
    }

    private Uni<TemplateInstance> load(VersionedArticle versioned) {
        Article article = versioned.article();
        Retracted.Notice retraction = article.details().retraction().orElse(null);
        return files.of(Caller.PUBLIC, article)
                .map(attached -> attached.stream().map(PublishedPages::linkTo).toList())
                .chain(links -> markdown.render(article.manuscript().content())
                        .map(text -> Templates.article(ArticleSummary.of(versioned), text, retraction, links)));
    }

    private static FileLink linkTo(FileWithArticle attached) {
        return FileLink.of(
                attached.file().original().name().value(),
                attached.marking(),
                "/api/v1/files/" + attached.file().id() + "/content");
    }
}
