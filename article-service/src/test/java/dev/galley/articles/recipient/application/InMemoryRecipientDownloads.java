package dev.galley.articles.recipient.application;

import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.recipient.domain.DownloadTotal;
import dev.galley.articles.recipient.domain.RecipientDownload;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

public final class InMemoryRecipientDownloads implements RecipientDownloads {

    private final InMemoryTable<UUID, RecipientDownload> table;

    public InMemoryRecipientDownloads(InMemoryTransactions transactions) {
        // Two downloads can be equal, so each gets a key of its own.
        table = transactions.newTable(download -> UUID.randomUUID());
    }

    @Override
    public Uni<Void> add(RecipientDownload download) {
        return table.put(download);
    }

    @Override
    public Uni<List<RecipientDownload>> of(Collection<UUID> recipients, int each) {
        Comparator<RecipientDownload> byTime = Comparator.comparing(RecipientDownload::time);
        return table.all()
                .map(all -> recipients.stream()
                        .flatMap(id -> all.stream()
                                .filter(download -> download.recipientId().equals(id))
                                .sorted(byTime.reversed())
                                .limit(each))
                        .sorted(byTime)
                        .toList());
    }

    @Override
    public Uni<Boolean> anySince(UUID recipient, UUID file, Instant time) {
        return table.where(download -> download.recipientId().equals(recipient)
                        && download.fileId().equals(file)
                        && download.time().isAfter(time))
                .map(found -> !found.isEmpty());
    }

    @Override
    public Uni<Map<UUID, DownloadTotal>> totals(Collection<UUID> recipients, Instant before) {
        return table.where(download -> recipients.contains(download.recipientId())
                        && download.time().isBefore(before))
                .map(found -> found.stream()
                        .collect(Collectors.toMap(
                                RecipientDownload::recipientId,
                                download -> new DownloadTotal(1, download.time()),
                                (one, other) -> new DownloadTotal(
                                        one.count() + other.count(),
                                        Collections.min(List.of(one.first(), other.first()))))));
    }
}
