package dev.galley.articles.recipient.persistence;

import dev.galley.articles.common.persistence.Database;
import dev.galley.articles.recipient.application.Copies;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Copies' records in the table {@code copies}. */
@Singleton
public class PostgresCopies implements Copies {

    private final Database database;

    public PostgresCopies(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> addAll(List<Copy> copies) {
        return database.insert(copies.stream().map(CopyRow::of).toList());
    }

    @Override
    public Uni<Void> updateAll(List<Copy> copies) {
        return database.update(copies.stream().map(CopyRow::of).toList());
    }

    @Override
    public Uni<List<Copy>> of(Collection<UUID> recipients) {
        return database.select(
                "select " + CopyRow.COLUMNS + " from copies join recipients on recipients.id = copies.recipient_id"
                        + " where recipients.id = any(:ids) order by recipients.position, copies.file_id",
                Map.of("ids", recipients.toArray(UUID[]::new)),
                CopyRow.class,
                CopyRow::copy);
    }

    @Override
    public Uni<List<Copy>> withCodes(Collection<TraceCode> codes) {
        return database.select(
                "select " + CopyRow.COLUMNS + " from copies where code in (select unnest(cast(:codes as text[])))",
                Map.of("codes", codes.stream().map(TraceCode::characters).toArray(String[]::new)),
                CopyRow.class,
                CopyRow::copy);
    }
}
