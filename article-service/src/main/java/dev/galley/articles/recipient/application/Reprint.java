package dev.galley.articles.recipient.application;

import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.Standing;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Orders copies again under their own code, so that links keep working and nobody is mailed twice. */
@Singleton
public class Reprint {
    private final Recipients recipients;
    private final Copies copies;
    private final ArticleFiles files;
    private final PrintRun printRun;

    public Reprint(Recipients recipients, Copies copies, ArticleFiles files, PrintRun printRun) {
        this.recipients = recipients;
        this.copies = copies;
        this.files = files;
        this.printRun = printRun;
    }

    /** Gives the number ordered. The caller holds the article's lock. */
    public Uni<Integer> copies(FiledArticle filed, UUID fileId, Predicate<Marking> lost) {
        return recipients
                .current(filed.id())
                .map(current -> current.stream()
                        .filter(recipient -> recipient.standing().isLive())
                        .toList())
                .chain(readers -> copies.of(readers.stream().map(Recipient::id).toList())
                        .map(theirs -> theirs.stream()
                                .filter(copy -> copy.fileId().equals(fileId) && lost.test(copy.marking()))
                                .map(Copy::reordered)
                                .toList())
                        .call(copies::updateAll)
                        .call(wanted -> recipients.updateAll(retried(readers, wanted)))
                        .call(wanted -> files.lock(fileId)
                                .chain(file -> printRun.order(filed, List.of(file.orElseThrow()), readers, wanted))))
                .map(List::size);
    }

    private static List<Recipient> retried(List<Recipient> readers, List<Copy> wanted) {
        Set<UUID> awaiting = wanted.stream().map(Copy::recipientId).collect(Collectors.toSet());
        return readers.stream()
                .filter(reader -> reader.standing() == Standing.FAILED && awaiting.contains(reader.id()))
                .map(Recipient::retry)
                .toList();
    }
}
