package dev.galley.articles.access.pages;

import dev.galley.articles.access.application.ListEarlyAccess;
import dev.galley.articles.access.http.AccessView;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.pages.ArticleHeader;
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
import org.jboss.resteasy.reactive.RestPath;

@WebPage
@Path("/articles")
public class AccessPages {
    private static final int SHOWN = 500;

    @CheckedTemplate(basePath = "access")
    static final class Templates {
        private Templates() {}

        /** {@code more} is the number of people who are only in the CSV file. */
        static native TemplateInstance list(ArticleHeader header, List<AccessView> people, int more);
    }

    private final ReadArticles readArticles;
    private final ListEarlyAccess listAccess;
    private final PageResponses pages;
    private final CurrentCaller current;

    public AccessPages(
            ReadArticles readArticles, ListEarlyAccess listAccess, PageResponses pages, CurrentCaller current) {
        this.readArticles = readArticles;
        this.listAccess = listAccess;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("{id}/access")
    public Uni<Response> list(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return readArticles
                .get(caller, ArticleId.parse(id))
                .chain(versioned -> listAccess
                        .of(caller, versioned.id())
                        .map(all -> Templates.list(
                                ArticleHeader.of(caller, versioned),
                                all.stream().limit(SHOWN).map(AccessView::of).toList(),
                                Math.max(0, all.size() - SHOWN))))
                .map(page -> pages.render(request, page));
    }

    @GET
    @Path("{id}/access.csv")
    public Uni<Void> csv(@RestPath String id, @Context HttpServerRequest request) {
        ArticleId article = ArticleId.parse(id);
        return listAccess.of(current.get(), article).chain(all -> AccessView.sendCsv(request, article, all));
    }
}
