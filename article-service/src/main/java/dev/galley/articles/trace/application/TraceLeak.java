package dev.galley.articles.trace.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.recipient.application.PersonalCopies;
import dev.galley.articles.recipient.application.Recipients;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;

/** Says whose copy something was. Only a code that was really issued matches: there is no nearest guess. */
@Singleton
public class TraceLeak {

    /** A copy that was issued, and to whom. */
    public record Match(Recipient recipient, PersonalCopy copy) {}

    private final TraceCodeFinder reader;
    private final PersonalCopies copies;
    private final Recipients recipients;

    public TraceLeak(TraceCodeFinder reader, PersonalCopies copies, Recipients recipients) {
        this.reader = reader;
        this.copies = copies;
        this.recipients = recipients;
    }

    public Uni<List<Match>> byFile(Caller caller, Path file) {
        caller.require(Role.EDITOR);
        return reader.codesIn(file)
                .chain(found -> byCodes(
                        caller,
                        found.stream()
                                .flatMap(code -> TraceCode.tryParse(code).stream())
                                .toList()));
    }

    public Uni<List<Match>> byCodes(Caller caller, List<TraceCode> codes) {
        caller.require(Role.EDITOR);
        return copies.withCodes(codes)
                .map(found -> found.stream().filter(PersonalCopy::isTraceable).toList())
                .chain(issued -> recipients
                        .findAll(issued.stream().map(PersonalCopy::recipientId).toList())
                        .map(holders -> matches(holders, issued)));
    }

    private static List<Match> matches(List<Recipient> holders, List<PersonalCopy> issued) {
        return holders.stream()
                .flatMap(holder -> issued.stream()
                        .filter(copy -> copy.recipientId().equals(holder.id()))
                        .map(copy -> new Match(holder, copy)))
                .toList();
    }
}
