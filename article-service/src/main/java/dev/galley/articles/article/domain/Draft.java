package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.util.List;

/** The only state in which the manuscript can change. It holds no approval, so coming back here voids any. */
public record Draft(
        ArticleId id, Manuscript manuscript, Contributors contributors, NamedReviewers reviewers, Origin origin)
        implements Article {

    /** What last happened to a draft. It tells a repeated request from a wrong one. */
    public enum Origin {
        WRITTEN,
        SENT_BACK,
        WITHDRAWN,
        UNPUBLISHED
    }

    public static Draft create(Username author, Title title, Markdown content) {
        return new Draft(
                ArticleId.random(),
                new Manuscript(title, content, List.of()),
                Contributors.of(author),
                NamedReviewers.NONE,
                Origin.WRITTEN);
    }

    static Draft returnedFrom(Article article, Origin origin) {
        return new Draft(article.id(), article.manuscript(), article.contributors(), article.reviewers(), origin);
    }

    /** Saving what is already there is no edit, and makes nobody a contributor. */
    public Draft edit(Username editor, Manuscript edited) {
        return edited.equals(manuscript)
                ? this
                : new Draft(id, edited, contributors.with(editor), reviewers, Origin.WRITTEN);
    }

    /** For someone whose work came into the draft by another's hand. */
    public Draft withContributor(Username contributor) {
        return new Draft(id, manuscript, contributors.with(contributor), reviewers, origin);
    }

    public InReview submit() {
        return new InReview(id, manuscript, contributors, reviewers, List.of());
    }

    @Override
    public Draft handOverTo(Username successor) {
        return new Draft(id, manuscript, contributors.ownedBy(successor), reviewers, origin);
    }

    @Override
    public Draft withReviewers(NamedReviewers named) {
        return new Draft(id, manuscript, contributors, named, origin);
    }

    @Override
    public Status status() {
        return Status.DRAFT;
    }
}
