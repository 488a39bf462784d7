package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ApplyTransition;
import dev.galley.articles.article.application.CheckArticle;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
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
import java.time.Instant;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Takes the forms that move an article on. */
@WebPage
@Path("/articles")
public class TransitionPages {

    private final ApplyTransition transitions;
    private final WriteDrafts drafts;
    private final CurrentCaller current;
    private final CheckArticle checkArticle;

    public TransitionPages(
            ApplyTransition transitions, WriteDrafts drafts, CurrentCaller current, CheckArticle checkArticle) {

        this.transitions = transitions;
        this.drafts = drafts;
        this.current = current;
        this.checkArticle = checkArticle;
    }

    @POST
    @Path("{id}/steps")
    public Uni<Response> apply(@RestPath String id, Form form, @Context HttpServerRequest request) {
        Action action = Keywords.parse(Action.class, "step", form.text("step"));
        Transition transition =
                new Transition(action, form.optional("comment").map(CommentText::new), Optional.empty());
        // The API lets these through, since released programs count on that. An embargo can always be set or moved.
        Uni<?> checked = action == Action.SUBMIT || action == Action.PUBLISH
                ? checkArticle
                        .check(current.get(), ArticleId.parse(id))
                        .invoke(checks -> checks.requireEveryFileToOpen(action))
                : Unis.done();
        return checked.chain(() -> apply(id, transition, form, request));
    }

    /** A route of its own, so that a date that was left empty is refused and never taken for "now". */
    @POST
    @Path("{id}/embargo")
    public Uni<Response> embargo(@RestPath String id, Form form, @Context HttpServerRequest request) {
        Instant date = LocalTimeParser.parse("The end of the embargo", form.text("date"), form.text("zone"));
        return apply(id, Transition.schedule(date, Optional.empty()), form, request)
                .onFailure(failure -> Refusal.is(failure, Refusal.Kind.INVALID_FIELD))
                .transform(past -> Refusal.invalid("The end of the embargo", "must be in the future"));
    }

    @POST
    @Path("{id}/delete")
    public Uni<Response> delete(@RestPath String id, @Context HttpServerRequest request) {
        return drafts.delete(current.get(), ArticleId.parse(id), Precondition.NONE)
                .map(deleted -> PageResponses.redirect(request, "/", "The draft was deleted."));
    }

    private Uni<Response> apply(String id, Transition transition, Form form, HttpServerRequest request) {
        Caller caller = current.get();
        Precondition asSeen = unchangedSinceShown(transition.action(), form);
        return transitions
                .apply(caller, ArticleId.parse(id), asSeen, transition)
                .onFailure(failure -> Refusal.is(failure, Refusal.Kind.STALE_VERSION))
                .transform(stale -> new Refusal(
                        Refusal.Kind.STALE_VERSION,
                        "The article has changed since you opened this page. Reload it to see how it stands"))
                .map(versioned -> PageResponses.redirect(
                        request,
                        nextPath(caller, transition.action(), versioned),
                        notice(Step.of(transition.action(), versioned.article()))));
    }

    /**
     * A draft changes while its page is open, by one's own saves and uploads, so only the editor knows what was seen of
     * it.
     */
    private static Precondition unchangedSinceShown(Action action, Form form) {
        return action == Action.SUBMIT
                ? new Precondition(versioned ->
                        form.optional("base").stream().allMatch(ArticleFingerprint.ofText(versioned.article())::equals))
                : new Precondition(versioned ->
                        ArticleFingerprint.ofWhole(versioned.article()).equals(form.text("seen")));
    }

    private static String nextPath(Caller caller, Action action, VersionedArticle versioned) {
        if (!new ArticleRights(caller, versioned.article()).maySee()) {
            return "/";
        }
        return ArticleSummary.pathOf(versioned.id()) + (action == Action.PUBLISH ? "/release" : "");
    }

    private static String notice(Step step) {
        return switch (step) {
            case SUBMITTED -> "The article was sent to the reviewers.";
            case APPROVAL_RECORDED -> "Your approval is recorded. The article needs another.";
            case APPROVED -> "You approved the article. An editor can release it now.";
            case CHANGES_REQUESTED -> "The article went back to its author with your comment.";
            case SCHEDULED -> "The embargo is set.";
            case PUBLISHED -> "The article is public.";
            case RETRACTED -> "The article is retracted.";
            case WITHDRAWN, UNPUBLISHED -> "The article is a draft again.";
            case DRAFTED, EDITED, COMMENTED, REVIEWERS_NAMED, REVIEW_DUE, HANDED_OVER, DELETED ->
                throw new IllegalArgumentException(step + " is no transition");
        };
    }
}
