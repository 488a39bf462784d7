package dev.galley.articles.access.application;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.access.domain.EarlyAccess;
import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.EarlyReads;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.history.application.Histories;
import dev.galley.articles.history.application.ReadHistory;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.recipient.application.RecipientDownloads;
import dev.galley.articles.recipient.application.Recipients;
import dev.galley.articles.recipient.domain.DownloadTotal;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists, for editors, everyone who had an article before it was public. The list outlives a deleted draft. */
@Singleton
public class ListEarlyAccess {
    private static final int PAGE = 1_000;
    private static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

    private final ReadHistory readHistory;
    private final Histories histories;
    private final EarlyReads reads;
    private final Accounts accounts;
    private final Recipients recipients;
    private final RecipientDownloads downloads;

    public ListEarlyAccess(
            ReadHistory readHistory,
            Histories histories,
            EarlyReads reads,
            Accounts accounts,
            Recipients recipients,
            RecipientDownloads downloads) {
        this.readHistory = readHistory;
        this.histories = histories;
        this.reads = reads;
        this.accounts = accounts;
        this.recipients = recipients;
        this.downloads = downloads;
    }

    /** Staff in the order of their first reading, then recipients in the order in which they were added. */
    public Uni<List<EarlyAccess>> of(Caller caller, ArticleId id) {
        return readHistory
                .head(caller, id)
                .invoke(() -> caller.require(Role.EDITOR))
                .chain(() -> histories.byUsers(id))
                .map(EarlyHistory::of)
                .chain(history -> staff(id, history)
                        .chain(staff -> recipients(id, history)
                                .map(outside -> Stream.concat(staff.stream(), outside.stream())
                                        .toList())));
    }

    private Uni<List<EarlyAccess>> staff(ArticleId id, EarlyHistory history) {
        return reads.of(id)
                .map(first -> Stream.concat(
                                history.actions().stream(),
                                first.entrySet().stream()
                                        .map(read -> new EarlyHistory.UserAction(
                                                read.getKey(), read.getValue(), false, false)))
                        .collect(Collectors.groupingBy(EarlyHistory.UserAction::user)))
                .chain(byUser -> accounts.findAll(byUser.keySet())
                        .map(users -> users.stream()
                                .map(user -> accessOf(user, requireNonNull(byUser.get(user.username()))))
                                .sorted(Comparator.comparing((EarlyAccess access) ->
                                                access.firstRead().orElseThrow())
                                        .thenComparing(EarlyAccess::name))
                                .toList()));
    }

    private static EarlyAccess accessOf(Account user, List<EarlyHistory.UserAction> actions) {
        List<EarlyHistory.UserAction> downloaded =
                actions.stream().filter(EarlyHistory.UserAction::isDownload).toList();
        return new EarlyAccess(
                EarlyAccess.Kind.USER,
                user.username().value(),
                user.email(),
                Optional.of(String.join(", ", Keywords.of(user.roles()))),
                actions.stream().map(EarlyHistory.UserAction::time).min(Comparator.naturalOrder()),
                downloaded.size(),
                downloaded.stream().filter(download -> !download.isTraceable()).count());
    }

    private Uni<Collection<EarlyAccess>> recipients(ArticleId id, EarlyHistory history) {
        return Unis.pages(PAGE, request -> recipients.list(id, "", request))
                .onItem()
                .transformToIterable(Page::items)
                .filter(recipient -> hadEarlyAccess(recipient, history))
                .collect()
                .asList()
                .onItem()
                .transformToMulti(early -> Multi.createFrom()
                        .iterable(byEndOfEarlyAccess(early, history).entrySet()))
                .onItem()
                .transformToUniAndConcatenate(group -> accessOf(group.getValue(), group.getKey()))
                .onItem()
                .<EarlyAccess>disjoint()
                .collect()
                .with(Collectors.toMap(EarlyAccess::email, access -> access, EarlyAccess::plus, LinkedHashMap::new))
                .map(Map::values);
    }

    private static Map<Instant, List<Recipient>> byEndOfEarlyAccess(List<Recipient> early, EarlyHistory history) {
        return early.stream()
                .collect(Collectors.groupingBy(
                        recipient -> history.nextPublicationAfter(
                                        recipient.addition().time())
                                .orElse(NEVER),
                        TreeMap::new,
                        Collectors.toList()));
    }

    /** A recipient whose copies failed, or who was revoked before their mail, never had a link. */
    private static boolean hadEarlyAccess(Recipient recipient, EarlyHistory history) {
        return !history.wasPublicAt(recipient.addition().time())
                && (recipient.everHadALink() || recipient.status() == RecipientStatus.PENDING);
    }

    private Uni<List<EarlyAccess>> accessOf(List<Recipient> group, Instant publication) {
        return downloads
                .totals(group.stream().map(Recipient::id).toList(), publication)
                .map(totals -> group.stream()
                        .map(recipient -> {
                            Optional<DownloadTotal> total = Optional.ofNullable(totals.get(recipient.id()));
                            return new EarlyAccess(
                                    EarlyAccess.Kind.RECIPIENT,
                                    recipient.addressee().name(),
                                    recipient.addressee().email(),
                                    Optional.empty(),
                                    total.map(DownloadTotal::first),
                                    total.map(DownloadTotal::count).orElse(0L),
                                    0);
                        })
                        .toList());
    }
}
