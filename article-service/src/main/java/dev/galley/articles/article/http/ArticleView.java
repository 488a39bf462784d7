package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Enclosure;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.domain.EmailAddress;
import dev.galley.articles.common.domain.Keywords;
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
        List<EnclosedFile> files,
        String digest,
        @Nullable List<GivenApproval> approvals) {

    /** The public notice on a retracted article. */
    public record Retraction(String reason, Instant time) {}

    /** A file of the article. */
    public record EnclosedFile(UUID id, String name) {

        public static EnclosedFile of(Enclosure file) {
            return new EnclosedFile(file.fileId(), file.name());
        }
    }

    /** Who approved which digest. */
    public record GivenApproval(String reviewer, String digest, Instant time) {}

    static ArticleView of(FiledArticle filed, Caller caller, Map<Username, EmailAddress> addresses) {
        Article article = filed.article();
        Manuscript manuscript = article.manuscript();
        Rights rights = new Rights(caller, article);
        StateFields state = StateFields.of(article);
        Retracted.Notice notice = state.retraction();
        return new ArticleView(
                article.id().value(),
                Keywords.of(article.status()),
                manuscript.title().value(),
                manuscript.content().value(),
                PersonView.of(article.owner(), addresses),
                state.reviewer(addresses),
                state.publicationDate(),
                notice == null ? null : new Retraction(notice.reason().value(), notice.time()),
                filed.updatedAt(),
                Keywords.of(rights.openActions()),
                manuscript.enclosures().stream().map(EnclosedFile::of).toList(),
                manuscript.digest().hex(),
                rights.isInsider()
                        ? state.approvals().stream()
                                .map(given -> new GivenApproval(
                                        given.reviewer().value(), given.digest().hex(), given.time()))
                                .toList()
                        : null);
    }
}
