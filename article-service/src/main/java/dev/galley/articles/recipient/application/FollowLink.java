package dev.galley.articles.recipient.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.Download;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientDownload;
import dev.galley.events.LinkTokens;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What a recipient gets through their link. Only fetching a file counts as a download; mail scanners open pages. */
@Singleton
public class FollowLink {

    /** A viewer fetches one file in many ranges. Those that follow a download this closely are part of it. */
    private static final Duration SAME_DOWNLOAD_WINDOW = Duration.ofHours(1);

    /** A recipient's view of an article. */
    public record LinkContents(Recipient recipient, Article article, List<Item> items) {}

    /** One file, and this recipient's copy of it. */
    public record Item(Attachment file, Marking marking) {}

    private final LinkTokens tokens;
    private final Recipients recipients;
    private final PersonalCopies copies;
    private final RecipientDownloads downloads;
    private final Articles articles;
    private final HistoryWriter history;
    private final Transactions transactions;
    private final Clock clock;

    public FollowLink(
            LinkTokens tokens,
            Recipients recipients,
            PersonalCopies copies,
            RecipientDownloads downloads,
            Articles articles,
            HistoryWriter history,
            Transactions transactions,
            Clock clock) {
        this.tokens = tokens;
        this.recipients = recipients;
        this.copies = copies;
        this.downloads = downloads;
        this.articles = articles;
        this.history = history;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<LinkContents> open(String token) {
        return requireValidLink(tokens.idOf(token).orElseThrow(FollowLink::unknown))
                .chain(recipient -> articles.find(recipient.articleId())
                        .map(found -> found.orElseThrow(FollowLink::unknown).article())
                        .chain(article -> copies.of(List.of(recipient.id()))
                                .map(theirs -> new LinkContents(recipient, article, items(article, theirs)))));
    }

    public Uni<Download> download(String token, UUID fileId) {
        return open(token).map(contents -> {
            Item item = contents.items().stream()
                    .filter(candidate -> candidate.file().fileId().equals(fileId))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("file"));
            FileName name = new FileName(item.file().name());
            return new Download(
                    contents.article().id(),
                    name,
                    item.marking().bytes(),
                    fromStart -> recordDownload(contents, fileId, name, fromStart));
        });
    }

    private static List<Item> items(Article article, List<PersonalCopy> copies) {
        return article.manuscript().attachments().stream()
                .flatMap(file -> copies.stream()
                        .filter(copy -> copy.fileId().equals(file.fileId()))
                        .map(copy -> new Item(file, copy.marking())))
                .toList();
    }

    /** The link is checked again under the article's lock: no download begins after a revocation was answered. */
    private Uni<Void> recordDownload(LinkContents contents, UUID fileId, FileName name, boolean fromStart) {
        UUID id = contents.recipient().id();
        return transactions.atomically(() -> articles.lock(contents.article().id())
                .chain(() -> requireValidLink(contents.recipient().linkId()))
                .chain(() -> fromStart
                        ? Unis.just(false)
                        : downloads.anySince(id, fileId, clock.instant().minus(SAME_DOWNLOAD_WINDOW)))
                .chain(counted -> counted
                        ? Unis.done()
                        : store(contents.article(), new RecipientDownload(id, fileId, name, clock.instant()))));
    }

    private Uni<Void> store(Article article, RecipientDownload download) {
        Map<String, String> details = Map.of(
                "fileId",
                download.fileId().toString(),
                "file",
                download.name().value(),
                "copy",
                "recipient",
                "recipientId",
                download.recipientId().toString());
        return downloads.add(download).chain(() -> history.recordAction(article, "downloaded", Caller.PUBLIC, details));
    }

    private Uni<Recipient> requireValidLink(UUID linkId) {
        return recipients
                .findByLink(linkId)
                .map(found -> found.orElseThrow(FollowLink::unknown))
                .invoke(recipient -> {
                    if (!recipient.linkId().equals(linkId)) {
                        throw new Refusal(
                                Refusal.Kind.LINK_ENDED, "This link has expired; use the one in the latest mail");
                    }
                    if (!recipient.hasValidLink(clock.instant())) {
                        throw new Refusal(
                                Refusal.Kind.LINK_ENDED,
                                recipient.status().isActive()
                                        ? "This link has expired"
                                        : "This link was ended by its sender");
                    }
                });
    }

    private static Refusal unknown() {
        return new Refusal(Refusal.Kind.NOT_FOUND, "This link is not known; check that it was copied whole");
    }
}
