package dev.galley.articles.recipient.persistence;

import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.recipient.application.PersonalCopies;
import dev.galley.articles.recipient.domain.PersonalCopy;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Copies' records in the table {@code copies}. */
@Singleton
public class PostgresPersonalCopies implements PersonalCopies {

    private final Database database;

    public PostgresPersonalCopies(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> addAll(List<PersonalCopy> copies) {
        return database.insert(copies.stream().map(PersonalCopyRow::of).toList());
    }

    @Override
    public Uni<Void> updateAll(List<PersonalCopy> copies) {
        return database.update(copies.stream().map(PersonalCopyRow::of).toList());
    }

    @Override
    public Uni<List<PersonalCopy>> of(Collection<UUID> recipients) {
        return database.select(
                "select " + PersonalCopyRow.COLUMNS
                        + " from copies join recipients on recipients.id = copies.recipient_id"
                        + " where recipients.id = any(:ids) order by recipients.position, copies.file_id",
                Map.of("ids", recipients.toArray(UUID[]::new)),
                PersonalCopyRow.class,
                PersonalCopyRow::copy);
    }

    @Override
    public Uni<List<PersonalCopy>> withCodes(Collection<TraceCode> codes) {
        return database.select(
                "select " + PersonalCopyRow.COLUMNS
                        + " from copies where code in (select unnest(cast(:codes as text[])))",
                Map.of("codes", codes.stream().map(TraceCode::characters).toArray(String[]::new)),
                PersonalCopyRow.class,
                PersonalCopyRow::copy);
    }
}
