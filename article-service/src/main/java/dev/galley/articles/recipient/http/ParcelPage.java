package dev.galley.articles.recipient.http;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.file.http.Offer;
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
public record ParcelPage(
        String title,
        String name,
        String email,
        @Nullable Instant embargo,
        @Nullable Instant published,
        Instant expires,
        List<Offer> files) {

    static ParcelPage of(FollowLink.Parcel parcel, String token) {
        Article article = parcel.article();
        Addressee addressee = parcel.recipient().addressee();
        return new ParcelPage(
                article.manuscript().title().value(),
                addressee.name(),
                addressee.email().value(),
                article instanceof Scheduled scheduled ? scheduled.publicationDate() : null,
                article instanceof Published open ? open.publicationDate() : null,
                parcel.recipient().expiry().time(),
                parcel.items().stream()
                        .map(item -> Offer.of(
                                item.file().name(),
                                item.marking(),
                                "/r/" + token + "/files/" + item.file().fileId()))
                        .toList());
    }

    public boolean waiting() {
        return files.stream().anyMatch(Offer::waiting);
    }
}
