package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.ApprovalRule;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.web.pages.DisplayFormats;
import java.util.List;

/**
 * The actions that a user can take on an article now.
 *
 * @param explanation what the article is waiting for, in words
 * @param fingerprint sent back with an action, which is refused if the article has changed since
 */
public record ActionPanel(List<String> allowed, String explanation, List<Approval> approvals, String fingerprint) {

    public static ActionPanel of(Caller caller, Article article, Workflow workflow) {
        return new ActionPanel(
                Keywords.of(new ArticleRights(caller, article).allowedActions()),
                explanation(caller, article, workflow),
                article.details().approvals(),
                ArticleFingerprint.ofWhole(article));
    }

    public boolean allows(String action) {
        return allowed.contains(action);
    }

    private static String explanation(Caller caller, Article article, Workflow workflow) {
        return switch (article.status()) {
            case DRAFT ->
                caller.is(article.owner())
                        ? "Once you submit it, the text and the files are frozen for the reviewers."
                        : "Its author submits it for review.";
            case REVIEW -> missingApprovals(caller, article, workflow);
            case REVIEWED -> "It waits for an editor to release it.";
            case SCHEDULED -> "It goes public by itself when the embargo ends.";
            case PUBLISHED -> "Anyone can read it.";
            case RETRACTED -> "It stays public under its notice.";
        };
    }

    private static String missingApprovals(Caller caller, Article article, Workflow workflow) {
        int missing = Math.max(
                1, workflow.approvalsNeeded() - article.details().approvals().size());
        boolean contributed = article.contributors().include(caller.username());
        String needs = "It needs " + DisplayFormats.withNoun(missing, "approval");
        if (contributed) {
            return needs + " from someone who had no hand in it.";
        }
        return new ApprovalRule(caller, article)
                .objection()
                .filter(objection -> caller.actsAs(Role.REVIEWER))
                .map(objection -> needs + " that you cannot give. " + DisplayFormats.asSentence(objection.detail()))
                .orElse(needs + " to go on.");
    }
}
