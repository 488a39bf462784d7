package dev.galley.articles.recipient.application;

import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.recipient.domain.PersonalCopy;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

public final class InMemoryPersonalCopies implements PersonalCopies {

    private final InMemoryTable<TraceCode, PersonalCopy> table;

    public InMemoryPersonalCopies(InMemoryTransactions transactions) {
        table = transactions.newTable(PersonalCopy::code);
    }

    @Override
    public Uni<Void> addAll(List<PersonalCopy> copies) {
        return table.putAll(copies);
    }

    @Override
    public Uni<Void> updateAll(List<PersonalCopy> copies) {
        return table.putAll(copies);
    }

    @Override
    public Uni<List<PersonalCopy>> of(Collection<UUID> recipients) {
        return table.where(copy -> recipients.contains(copy.recipientId()));
    }

    @Override
    public Uni<List<PersonalCopy>> withCodes(Collection<TraceCode> codes) {
        return table.where(copy -> codes.contains(copy.code()));
    }
}
