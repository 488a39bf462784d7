package dev.galley.articles.comment.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Comment;
import dev.galley.articles.article.pages.Ticket;
import dev.galley.articles.comment.application.Discuss;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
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

        static native TemplateInstance discussion(Discussion discussion);
    }

    private final Discuss discuss;
    private final Screens screens;
    private final CurrentCaller current;

    public CommentPages(Discuss discuss, Screens screens, CurrentCaller current) {
        this.discuss = discuss;
        this.screens = screens;
        this.current = current;
    }

    @POST
    @Path("{id}/comments")
    public Uni<Response> comment(@RestPath String id, Form form, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        return discuss.comment(caller, article, new Comment(form.text("comment")))
                .chain(() -> Screens.wantsFragment(request)
                        ? discuss.all(caller, article)
                                .map(all -> screens.show(request, Templates.discussion(Discussion.of(article, all))))
                        : Chains.just(Screens.goTo(request, Ticket.pathOf(article))));
    }
}
