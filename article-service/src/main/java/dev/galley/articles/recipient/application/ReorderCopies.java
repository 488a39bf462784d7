package dev.galley.articles.recipient.application;

import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Orders copies again under their own code, so that links keep working and nobody is mailed twice. */
@Singleton
public class ReorderCopies {
    private final Recipients recipients;
    private final PersonalCopies copies;
    private final ArticleFiles files;
    private final OrderCopies orderCopies;

    public ReorderCopies(Recipients recipients, PersonalCopies copies, ArticleFiles files, OrderCopies orderCopies) {
        this.recipients = recipients;
        this.copies = copies;
        this.files = files;
        this.orderCopies = orderCopies;
    }

    /** Gives the number ordered. The caller holds the article's lock. */
    public Uni<Integer> reorder(VersionedArticle versioned, UUID fileId, Predicate<Marking> lost) {
        return recipients
                .current(versioned.id())
                .map(current -> current.stream()
                        .filter(recipient -> recipient.status().isActive())
                        .toList())
                .chain(holders -> reorderedCopies(holders, fileId, lost)
                        .call(wanted -> order(versioned, fileId, holders, wanted)))
                .map(List::size);
    }

    private Uni<List<PersonalCopy>> reorderedCopies(List<Recipient> holders, UUID fileId, Predicate<Marking> lost) {
        return copies.of(holders.stream().map(Recipient::id).toList())
                .map(theirs -> theirs.stream()
                        .filter(copy -> copy.fileId().equals(fileId) && lost.test(copy.marking()))
                        .map(PersonalCopy::reordered)
                        .toList());
    }

    private Uni<Void> order(
            VersionedArticle versioned, UUID fileId, List<Recipient> holders, List<PersonalCopy> wanted) {
        return copies.updateAll(wanted)
                .chain(() -> recipients.updateAll(retried(holders, wanted)))
                .chain(() -> files.lock(fileId))
                .chain(file -> orderCopies.order(versioned, List.of(file.orElseThrow()), holders, wanted));
    }

    private static List<Recipient> retried(List<Recipient> holders, List<PersonalCopy> wanted) {
        Set<UUID> awaiting = wanted.stream().map(PersonalCopy::recipientId).collect(Collectors.toSet());
        return holders.stream()
                .filter(holder -> holder.status() == RecipientStatus.FAILED && awaiting.contains(holder.id()))
                .map(Recipient::retry)
                .toList();
    }
}
