package dev.galley.articles.trace.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.file.application.StaffCopies;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.recipient.application.PersonalCopies;
import dev.galley.articles.recipient.application.Recipients;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.trace.domain.Match;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says whose copy something was. Only a code that was really issued matches: there is no nearest guess. */
@Singleton
public class TraceLeak {

    private final TraceCodeFinder reader;
    private final PersonalCopies copies;
    private final Recipients recipients;
    private final StaffCopies staffCopies;
    private final Accounts accounts;

    public TraceLeak(
            TraceCodeFinder reader,
            PersonalCopies copies,
            Recipients recipients,
            StaffCopies staffCopies,
            Accounts accounts) {
        this.reader = reader;
        this.copies = copies;
        this.recipients = recipients;
        this.staffCopies = staffCopies;
        this.accounts = accounts;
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
        return ofRecipients(codes)
                .chain(outside -> ofStaff(codes)
                        .map(inside ->
                                Stream.concat(outside.stream(), inside.stream()).toList()));
    }

    private Uni<List<Match>> ofRecipients(List<TraceCode> codes) {
        return copies.withCodes(codes)
                .map(found -> found.stream().filter(PersonalCopy::isTraceable).toList())
                .chain(issued -> recipients
                        .findAll(issued.stream().map(PersonalCopy::recipientId).toList())
                        .map(holders -> holders.stream()
                                .flatMap(holder -> issued.stream()
                                        .filter(copy -> copy.recipientId().equals(holder.id()))
                                        .map(copy -> Match.of(holder, copy)))
                                .toList()));
    }

    private Uni<List<Match>> ofStaff(List<TraceCode> codes) {
        return staffCopies
                .withCodes(codes)
                .chain(issued -> accounts.findAll(
                                issued.stream().map(StaffCopy::reader).collect(Collectors.toSet()))
                        .map(users -> users.stream()
                                .flatMap(user -> issued.stream()
                                        .filter(copy -> copy.reader().equals(user.username()))
                                        .map(copy -> Match.of(user, copy)))
                                .toList()));
    }
}
