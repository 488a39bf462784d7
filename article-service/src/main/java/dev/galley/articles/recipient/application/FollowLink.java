package dev.galley.articles.recipient.application;

import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.Chronicle;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Enclosure;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.file.application.Download;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.Pickup;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.events.LinkTokens;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** What a recipient gets through their link. Only fetching a file counts as a download; mail scanners open pages. */
@Singleton
public class FollowLink {

    /** A viewer fetches one file in many ranges. Those that follow a download this closely are part of it. */
    private static final Duration SAME_SITTING = Duration.ofHours(1);

    /** A recipient's view of an article. */
    public record Parcel(Recipient recipient, Article article, List<Item> items) {}

    /** One file, and this recipient's copy of it. */
    public record Item(Enclosure file, Marking marking) {}

    private final LinkTokens tokens;
    private final Recipients recipients;
    private final Copies copies;
    private final Pickups pickups;
    private final Articles articles;
    private final Chronicle chronicle;
    private final Transactions transactions;
    private final Clock clock;

    public FollowLink(
            LinkTokens tokens,
            Recipients recipients,
            Copies copies,
            Pickups pickups,
            Articles articles,
            Chronicle chronicle,
            Transactions transactions,
            Clock clock) {
        this.tokens = tokens;
        this.recipients = recipients;
        this.copies = copies;
        this.pickups = pickups;
        this.articles = articles;
        this.chronicle = chronicle;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Parcel> open(String token) {
        UUID id = tokens.idOf(token).orElseThrow(FollowLink::unknown);
        return withLink(id)
                .chain(recipient -> articles.find(recipient.articleId())
                        .map(found -> found.orElseThrow(FollowLink::unknown).article())
                        .chain(article -> copies.of(List.of(id))
                                .map(theirs -> new Parcel(recipient, article, items(article, theirs)))));
    }

    public Uni<Download> download(String token, UUID fileId) {
        return open(token).map(parcel -> {
            Item item = parcel.items().stream()
                    .filter(candidate -> candidate.file().fileId().equals(fileId))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("file"));
            FileName name = new FileName(item.file().name());
            return new Download(
                    parcel.article().id(),
                    name,
                    item.marking().deliverable(),
                    fromStart -> sign(parcel, fileId, name, fromStart));
        });
    }

    private static List<Item> items(Article article, List<Copy> copies) {
        return article.manuscript().enclosures().stream()
                .flatMap(file -> copies.stream()
                        .filter(copy -> copy.fileId().equals(file.fileId()))
                        .map(copy -> new Item(file, copy.marking())))
                .toList();
    }

    /** The link is checked again under the article's lock: no download begins after a revocation was answered. */
    private Uni<Void> sign(Parcel parcel, UUID fileId, FileName name, boolean fromStart) {
        UUID id = parcel.recipient().id();
        Map<String, String> details = Map.of(
                "fileId", fileId.toString(), "file", name.value(), "copy", "recipient", "recipientId", id.toString());
        return transactions.atomically(() -> articles.lock(parcel.article().id())
                .chain(() -> withLink(id))
                .chain(() -> fromStart
                        ? Chains.just(false)
                        : pickups.anySince(id, fileId, clock.instant().minus(SAME_SITTING)))
                .chain(counted -> counted
                        ? Chains.done()
                        : pickups.add(new Pickup(id, fileId, name, clock.instant()))
                                .chain(() ->
                                        chronicle.note(parcel.article(), "downloaded", Optional.empty(), details))));
    }

    private Uni<Recipient> withLink(UUID id) {
        return recipients
                .find(id)
                .map(found -> found.orElseThrow(FollowLink::unknown))
                .invoke(recipient -> {
                    if (!recipient.hasLink(clock.instant())) {
                        throw new Refusal(
                                Refusal.Kind.LINK_ENDED,
                                recipient.standing().isLive()
                                        ? "This link has expired"
                                        : "This link was ended by its sender");
                    }
                });
    }

    private static Refusal unknown() {
        return new Refusal(Refusal.Kind.NOT_FOUND, "This link is not known; check that it was copied whole");
    }
}
