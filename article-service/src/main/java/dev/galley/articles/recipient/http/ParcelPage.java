package dev.galley.articles.recipient.http;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.application.FollowLink;
import dev.galley.articles.recipient.domain.Addressee;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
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
        @Nullable Moment embargo,
        @Nullable Moment published,
        Moment expires,
        List<Line> files) {

    private static final DateTimeFormatter WORDS = DateTimeFormatter.ofPattern(
                    "EEEE d MMMM uuuu, HH:mm 'UTC'", Locale.UK)
            .withZone(ZoneOffset.UTC);

    /** A time, for machines and for people. */
    public record Moment(Instant iso, String words) {

        static Moment of(Instant time) {
            return new Moment(time, WORDS.format(time));
        }
    }

    /** One file. It has a link only when it can be fetched, and a note in any case. */
    public record Line(String name, @Nullable String link, String note, boolean waiting) {}

    static ParcelPage of(FollowLink.Parcel parcel, String token) {
        Article article = parcel.article();
        Addressee addressee = parcel.recipient().addressee();
        return new ParcelPage(
                article.manuscript().title().value(),
                addressee.name(),
                addressee.email().value(),
                article instanceof Scheduled scheduled ? Moment.of(scheduled.publicationDate()) : null,
                article instanceof Published open ? Moment.of(open.publicationDate()) : null,
                Moment.of(parcel.recipient().expiry().time()),
                parcel.items().stream().map(item -> line(item, token)).toList());
    }

    public boolean waiting() {
        return files.stream().anyMatch(Line::waiting);
    }

    private static Line line(FollowLink.Item item, String token) {
        String name = item.file().name();
        if (item.marking() instanceof Marking.Pending) {
            return new Line(name, null, "Being prepared", true);
        }
        if (item.marking() instanceof Marking.Failed) {
            return new Line(name, null, "Not available", false);
        }
        long size = item.marking().deliverable().size();
        String note = size < 1_000_000
                ? Math.max(1, size / 1_000) + " KB"
                : String.format(Locale.ROOT, "%.1f MB", size / 1e6);
        return new Line(name, "/r/" + token + "/files/" + item.file().fileId(), note, false);
    }
}
