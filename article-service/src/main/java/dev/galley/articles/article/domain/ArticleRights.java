package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import jakarta.ws.rs.DELETE;
import java.util.List;
import java.util.Map;

/** What one caller may do with one article. */
public record ArticleRights(Caller caller, Article article) {

    public boolean maySee() {
        return article.status().isPublic() || hasEditorialAccess();
    }

    /** The owner and the editors: they alone fetch originals and learn about readers. */
    public boolean isOwnerOrEditor() {
        return caller.is(article.owner()) || caller.actsAs(Role.EDITOR);
    }

    /** Comments, revisions and history stay among those who work on an article, also once it is public. */
    public boolean hasEditorialAccess() {
        return isOwnerOrEditor() || (isReviewer() && article.status().isSubmitted());
    }

    public List<Action> allowedActions() {
        if (!maySee()) {
            return List.of();
        }
        return Action.possibleIn(article.status()).stream()
                .filter(action -> hasRoleFor(action) && (action != Action.APPROVE || canStillApprove()))
                .toList();
    }

    /** Checks the caller and not the state. */
    public void require(Action action) {
        if (!repeatsRequestForChanges(action)) {
            requireMaySee("article");
        }
        if (action == Action.APPROVE) {
            new ApprovalRule(caller, article).objection().ifPresent(objection -> {
                throw objection;
            });
        }
        if (!hasRoleFor(action)) {
            throw Refusal.forbidden("Only " + whoMay(action) + " may " + Keywords.of(action));
        }
    }

    /** For the actions that only a draft has. */
    public Draft requireDraft(Action action) {
        require(action);
        return article.asDraft().orElseThrow(() -> wrongState(Keywords.of(action)));
    }

    /** Hides from the caller that the article exists, or {@code what} else of it they asked for. */
    public void requireMaySee(String what) {
        if (!maySee()) {
            throw Refusal.notFound(what);
        }
    }

    public void requireReaderCounts() {
        requireOwnerOrEditor();
        if (!article.status().countsReaders()) {
            throw wrongState("count readers");
        }
    }

    public void requireOwnerOrEditor() {
        if (!isOwnerOrEditor()) {
            throw Refusal.forbidden("This is for the article's author and for editors");
        }
    }

    public void requireEditorialAccess() {
        if (!hasEditorialAccess()) {
            throw Refusal.forbidden("This is for the article's author, reviewers and editors");
        }
    }

    public Refusal wrongState(String attempt) {
        String status = Keywords.of(article.status());
        return new Refusal(
                Refusal.Kind.WRONG_STATE,
                "Cannot " + attempt + " while the article's status is " + status,
                Map.of("articleStatus", status, "actions", Keywords.of(allowedActions())));
    }

    private boolean hasRoleFor(Action action) {
        return switch (action) {
            case EDIT, DELETE, WITHDRAW -> isOwnerOrEditor();
            case SUBMIT -> caller.is(article.owner());
            case APPROVE, REQUEST_CHANGES -> isReviewer();
            case PUBLISH, UNPUBLISH, RETRACT -> caller.actsAs(Role.EDITOR);
        };
    }

    private boolean isReviewer() {
        return caller.actsAs(Role.REVIEWER) && article.reviewers().admit(caller.username());
    }

    private String whoMay(Action action) {
        return switch (action) {
            case EDIT, DELETE, WITHDRAW -> "the article's author or an editor";
            case SUBMIT -> "the article's author";
            case APPROVE, REQUEST_CHANGES ->
                article.reviewers().usernames().isEmpty() ? "a reviewer" : "a reviewer who is named for this article";
            case PUBLISH, UNPUBLISH, RETRACT -> "an editor";
        };
    }

    private boolean canStillApprove() {
        return new ApprovalRule(caller, article).objection().isEmpty()
                && !article.details().isApprovedBy(caller.username());
    }

    /** Sending an article back hides it from reviewers. Until it is edited, a repeat shows them nothing new. */
    private boolean repeatsRequestForChanges(Action action) {
        return action == Action.REQUEST_CHANGES && isReviewer() && article.isSentBack();
    }
}
