package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.StateDetails;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An article as the API shows it to one caller.
 *
 * @param actions what this caller can do with it now
 * @param digest the SHA-256 of title, content and files, which an approval names
 * @param approvals only for those who work on the article
 */
@Schema(name = "Article")
public record ArticleView(
        UUID id,
        String status,
        String title,
        String content,
        PersonView author,
        @Nullable PersonView reviewer,
        @Nullable Instant publicationDate,
        @Nullable Retraction retraction,
        Instant updatedAt,
        List<String> actions,
        List<AttachmentView> files,
        String digest,
        @Nullable List<GivenApproval> approvals) {

    /** The public notice on a retracted article. */
    public record Retraction(String reason, Instant time) {}

    /** A file of the article. */
    @Schema(name = "EnclosedFile")
    public record AttachmentView(UUID id, String name) {

        public static AttachmentView of(Attachment file) {
            return new AttachmentView(file.fileId(), file.name());
        }
    }

    /** Who approved which digest. */
    public record GivenApproval(String reviewer, String digest, Instant time) {

        static GivenApproval of(Approval approval) {
            return new GivenApproval(
                    approval.reviewer().value(), approval.digest().hex(), approval.time());
        }
    }

    static ArticleView of(VersionedArticle versioned, Caller caller, Map<Username, EmailAddress> addresses) {
        Article article = versioned.article();
        Manuscript manuscript = article.manuscript();
        ArticleRights rights = new ArticleRights(caller, article);
        StateDetails state = article.details();
        return new ArticleView(
                article.id().value(),
                Keywords.of(article.status()),
                manuscript.title().value(),
                manuscript.content().value(),
                PersonView.of(article.owner(), addresses),
                PersonView.reviewerOf(article, addresses),
                state.publicationDate().orElse(null),
                state.retraction()
                        .map(notice -> new Retraction(notice.reason().value(), notice.time()))
                        .orElse(null),
                versioned.updatedAt(),
                Keywords.of(rights.allowedActions()),
                manuscript.attachments().stream().map(AttachmentView::of).toList(),
                manuscript.digest().hex(),
                rights.hasEditorialAccess()
                        ? state.approvals().stream().map(GivenApproval::of).toList()
                        : null);
    }
}
