package dev.galley.articles.history.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.pages.ArticleHeader;
import dev.galley.articles.history.application.ReadHistory;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import dev.galley.history.Entry;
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
public class HistoryPages {

    private static final int ENTRIES = 500;

    @CheckedTemplate(basePath = "history")
    static final class Templates {
        private Templates() {}

        /** {@code earlier} is the number of entries before those shown. */
        static native TemplateInstance timeline(
                ArticleHeader header, List<TimelineItem> items, Entry head, long earlier);
    }

    private final ReadArticles readArticles;
    private final ReadHistory history;
    private final PageResponses pages;
    private final CurrentCaller current;

    public HistoryPages(ReadArticles readArticles, ReadHistory history, PageResponses pages, CurrentCaller current) {
        this.readArticles = readArticles;
        this.history = history;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("{id}/history")
    public Uni<Response> timeline(
            @RestPath String id, @RestQuery @Nullable String until, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return readArticles
                .get(caller, ArticleId.parse(id))
                .chain(versioned -> load(caller, versioned, Fields.optional(until)))
                .map(page -> pages.render(request, page));
    }

    private Uni<TemplateInstance> load(Caller caller, VersionedArticle versioned, Optional<String> until) {
        return history.head(caller, versioned.article()).chain(head -> {
            int newest = Math.toIntExact(head.sequence());
            int last =
                    until.map(text -> Fields.number("until", text, 1, newest)).orElse(newest);
            int earlier = Math.max(0, last - ENTRIES);
            return history.upTo(
                            versioned.id(),
                            head,
                            PageRequest.first(last - earlier).after(earlier))
                    .map(page -> Templates.timeline(
                            ArticleHeader.of(caller, versioned), TimelineItem.of(page.items()), head, earlier));
        });
    }
}
