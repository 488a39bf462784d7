package dev.galley.articles.revision.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.pages.ArticleHeader;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.revision.application.CompareRevisions;
import dev.galley.articles.revision.domain.Difference;
import dev.galley.articles.revision.domain.FileChange;
import dev.galley.articles.revision.domain.Revision;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/articles")
public class RevisionPages {

    private static final int REVISIONS_LISTED = 50;

    /** What changed up to the latest revision. {@code chosen} is false when it starts from the last review. */
    public record Changes(
            int from, int to, boolean chosen, HighlightedDiff title, HighlightedDiff content, List<FileChange> files) {

        static Changes of(Difference difference, boolean chosen) {
            return new Changes(
                    difference.from(),
                    difference.to(),
                    chosen,
                    HighlightedDiff.of(difference.title()),
                    HighlightedDiff.of(difference.content()),
                    difference.files());
        }

        public boolean any() {
            return title.changed() || content.changed() || !files.isEmpty();
        }
    }

    @CheckedTemplate(basePath = "revision")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance changes(ArticleHeader header, Changes changes, List<Revision> revisions);
    }

    private final ReadArticles readArticles;
    private final CompareRevisions revisions;
    private final PageResponses pages;
    private final CurrentCaller current;

    public RevisionPages(
            ReadArticles readArticles, CompareRevisions revisions, PageResponses pages, CurrentCaller current) {
        this.readArticles = readArticles;
        this.revisions = revisions;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("{id}/changes")
    public Uni<Response> changes(
            @RestPath String id, @RestQuery @Nullable String from, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        Optional<Integer> start = Fields.optional(from).map(text -> Fields.number("from", text, 0, Integer.MAX_VALUE));
        return readArticles
                .get(caller, article)
                .chain(versioned -> load(caller, versioned, start))
                .map(page -> pages.render(request, page));
    }

    private Uni<TemplateInstance> load(Caller caller, VersionedArticle versioned, Optional<Integer> start) {
        Article article = versioned.article();
        return revisions.compare(caller, article, start, Optional.empty()).chain(difference -> {
            PageRequest latest =
                    PageRequest.first(REVISIONS_LISTED).after(Math.max(0, difference.to() - REVISIONS_LISTED));
            return revisions
                    .list(caller, article, latest)
                    .map(listed -> Templates.changes(
                            ArticleHeader.of(caller, versioned),
                            Changes.of(difference, start.isPresent()),
                            listed.items()));
        });
    }
}
