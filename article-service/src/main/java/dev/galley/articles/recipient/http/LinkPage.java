package dev.galley.articles.recipient.http;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.file.http.FileLink;
import dev.galley.articles.recipient.application.FollowLink;
import dev.galley.articles.recipient.domain.Addressee;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recipient's page shows.
 *
 * @param embargo set while the article is scheduled
 * @param published set once it is public; with neither, no date has been chosen yet
 */
public record LinkPage(
        String title,
        String name,
        String email,
        @Nullable Instant embargo,
        @Nullable Instant published,
        Instant expires,
        List<FileLink> files) {

    static LinkPage of(FollowLink.LinkContents contents, String token) {
        Article article = contents.article();
        Addressee addressee = contents.recipient().addressee();
        return new LinkPage(
                article.manuscript().title().value(),
                addressee.name(),
                addressee.email().value(),
                article.embargoEnd().orElse(null),
                article.details()
                        .publicationDate()
                        .filter(date -> article.status().isPublic())
                        .orElse(null),
                contents.recipient().expiry().time(),
                contents.items().stream()
                        .map(item -> FileLink.of(
                                item.file().name(),
                                item.marking(),
                                "/r/" + token + "/files/" + item.file().fileId()))
                        .toList());
    }

    public boolean waiting() {
        return files.stream().anyMatch(FileLink::waiting);
    }
}
