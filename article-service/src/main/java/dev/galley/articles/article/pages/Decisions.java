package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.article.http.StateFields;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.pages.Words;
import java.util.List;

/**
 * The steps that a user can take with an article now.
 *
 * @param outlook what the article is waiting for, in words
 * @param seen sent back with a decision, which is refused if the article is no longer what it was
 */
public record Decisions(List<String> open, String outlook, List<Approval> approvals, String seen) {

    public static Decisions of(Caller caller, Article article, Workflow workflow) {
        return new Decisions(
                Keywords.of(new Rights(caller, article).openActions()),
                outlook(caller, article, workflow),
                StateFields.of(article).approvals(),
                Impression.ofWhole(article));
    }

    public boolean allow(String action) {
        return open.contains(action);
    }

    private static String outlook(Caller caller, Article article, Workflow workflow) {
        return switch (article.status()) {
            case DRAFT ->
                caller.is(article.owner())
                        ? "Once you submit it, the text and the files are frozen for the reviewers."
                        : "Its author submits it for review.";
            case REVIEW ->
                "It needs "
                        + Words.counting(
                                Math.max(
                                        1,
                                        workflow.approvalsNeeded()
                                                - StateFields.of(article)
                                                        .approvals()
                                                        .size()),
                                "approval")
                        + (article.contributors().include(caller.username())
                                ? " from someone who had no hand in it."
                                : " to go on.");
            case REVIEWED -> "It waits for an editor to release it.";
            case SCHEDULED -> "It goes public by itself when the embargo ends.";
            case PUBLISHED -> "Anyone can read it.";
            case RETRACTED -> "It stays public under its notice.";
        };
    }
}
