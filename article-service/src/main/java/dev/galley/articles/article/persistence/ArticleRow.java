package dev.galley.articles.article.persistence;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.persistence.UsernamesColumn;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.CompletedReview;
import dev.galley.articles.article.domain.Contributors;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.InReview;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.Reviewed;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.article.domain.StateDetails;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.input.domain.Keywords;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One table holds every state. The manuscript's columns are left out of updates, so a transition does not rewrite them.
 */
@Entity
@Table(name = "articles")
class ArticleRow {
    static final String COLUMNS =
            "id, position, status, title, content, enclosures, owner, contributors, reviewers, review_due, origin, approvals,"
                    + " publication_date, held_date, retraction_reason, retracted_at, version, changed_in, updated_at";

    @Id
    UUID id;

    @Column(insertable = false, updatable = false)
    long position;

    @Column(insertable = false, updatable = false)
    @Nullable
    Instant heldDate;

    @Column(updatable = false)
    String title;

    @Column(updatable = false)
    String content;

    @Column(name = "enclosures", updatable = false)
    String attachments;

    String status;
    String owner;
    String[] contributors;
    String[] reviewers;

    @Nullable
    Instant reviewDue;

    @Nullable
    String origin;

    String approvals;

    @Nullable
    Instant publicationDate;

    @Nullable
    String retractionReason;

    @Nullable
    Instant retractedAt;

    long version;
    long changedIn;
    Instant updatedAt;

    static ArticleRow of(VersionedArticle versioned) {
        Article article = versioned.article();
        ArticleRow row = new ArticleRow();
        row.id = article.id().value();
        row.title = article.manuscript().title().value();
        row.content = article.manuscript().content().value();
        row.attachments = AttachmentJson.write(article.manuscript());
        row.status = Keywords.of(article.status());
        row.owner = article.owner().value();
        row.contributors = UsernamesColumn.write(article.contributors().everyone());
        row.reviewers =
                article.reviewers().usernames().stream().map(Username::value).toArray(String[]::new);
        row.reviewDue = article.reviewers().due().orElse(null);
        row.origin = article.asDraft().map(draft -> Keywords.of(draft.origin())).orElse(null);
        StateDetails details = article.details();
        row.approvals = ApprovalJson.write(details.approvals());
        row.publicationDate = details.publicationDate().orElse(null);
        row.retractionReason =
                details.retraction().map(notice -> notice.reason().value()).orElse(null);
        row.retractedAt = details.retraction().map(Retracted.Notice::time).orElse(null);
        row.version = versioned.version();
        row.changedIn = versioned.changedIn();
        row.updatedAt = versioned.updatedAt();
        return row;
    }

    VersionedArticle versioned() {
        ArticleId key = new ArticleId(id);
        Manuscript manuscript =
                new Manuscript(new Title(title), new Markdown(content), AttachmentJson.read(attachments));
        Contributors people = new Contributors(new Username(owner), UsernamesColumn.read(contributors));
        NamedReviewers named = new NamedReviewers(
                Arrays.stream(reviewers).map(Username::new).toList(), Optional.ofNullable(reviewDue));
        List<Approval> given = ApprovalJson.read(approvals);
        Article article = switch (Keywords.fromStored(Status.class, status)) {
            case DRAFT ->
                new Draft(
                        key,
                        manuscript,
                        people,
                        named,
                        Keywords.fromStored(Draft.Origin.class, requireNonNull(origin)));
            case REVIEW -> new InReview(key, manuscript, people, named, given);
            case REVIEWED -> new Reviewed(key, manuscript, people, named, new CompletedReview(given));
            case SCHEDULED ->
                new Scheduled(
                        key, manuscript, people, named, new CompletedReview(given), requireNonNull(publicationDate));
            case PUBLISHED ->
                new Published(
                        key, manuscript, people, named, new CompletedReview(given), requireNonNull(publicationDate));
            case RETRACTED ->
                new Retracted(
                        key,
                        manuscript,
                        people,
                        named,
                        new CompletedReview(given),
                        requireNonNull(publicationDate),
                        new Retracted.Notice(
                                new CommentText(requireNonNull(retractionReason)), requireNonNull(retractedAt)));
        };
        return new VersionedArticle(article, version, changedIn, updatedAt);
    }
}
