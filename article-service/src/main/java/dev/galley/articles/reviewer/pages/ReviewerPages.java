package dev.galley.articles.reviewer.pages;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.reviewer.application.NameReviewers;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.LocalTimeParser;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@WebPage
@Path("/articles")
public class ReviewerPages {
    private final NameReviewers nameReviewers;
    private final CurrentCaller current;

    public ReviewerPages(NameReviewers nameReviewers, CurrentCaller current) {
        this.nameReviewers = nameReviewers;
        this.current = current;
    }

    /** The field {@code keep} holds the present date, for a user who changes only the names. */
    @POST
    @Path("{id}/reviewers")
    public Uni<Response> name(@RestPath String id, Form form, @Context HttpServerRequest request) {
        if (form.all("reviewer").isEmpty()
                && form.optional("restricted").isPresent()
                && form.optional("open").isEmpty()) {
            throw Refusal.invalid(
                    "The list of reviewers",
                    "is empty; tick at least one, or choose to show the article to every reviewer");
        }
        NamedReviewers wanted = new NamedReviewers(
                form.all("reviewer").stream()
                        .map(name -> Username.parse("reviewer", name))
                        .toList(),
                form.optional("due")
                        .map(typed -> LocalTimeParser.parse("The due date", typed, form.text("zone")))
                        .or(() -> form.optional("keep").map(time -> Fields.time("keep", time))));
        return nameReviewers
                .name(current.get(), ArticleId.parse(id), Precondition.NONE, wanted)
                .map(versioned -> PageResponses.redirect(
                        request,
                        ArticleSummary.pathOf(versioned.id()),
                        wanted.usernames().isEmpty()
                                ? "Every reviewer may review this article."
                                : "Only the reviewers whom you named may review this article."));
    }
}
