package dev.galley.articles.comment.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.comment.application.ManageComments;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@WebPage
@Path("/articles")
public class CommentPages {

    @CheckedTemplate(basePath = "comment")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance thread(CommentThread thread);
    }

    private final ReadArticles readArticles;
    private final ManageComments comments;
    private final PageResponses pages;
    private final CurrentCaller current;

    public CommentPages(
            ReadArticles readArticles, ManageComments comments, PageResponses pages, CurrentCaller current) {
        this.readArticles = readArticles;
        this.comments = comments;
        this.pages = pages;
        this.current = current;
    }

    @POST
    @Path("{id}/comments")
    public Uni<Response> comment(@RestPath String id, Form form, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        return comments.add(caller, article, new CommentText(form.text("comment")))
                .chain(() -> PageResponses.wantsFragment(request)
                        ? readArticles
                                .get(caller, article)
                                .chain(found -> comments.all(caller, found.article()))
                                .map(all -> pages.render(request, Templates.thread(CommentThread.of(article, all))))
                        : Unis.just(PageResponses.redirect(request, ArticleSummary.pathOf(article))));
    }
}
