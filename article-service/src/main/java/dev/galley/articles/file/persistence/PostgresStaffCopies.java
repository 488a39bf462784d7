package dev.galley.articles.file.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.file.application.StaffCopies;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Staff's copies in the table {@code staff_copies}. */
@Singleton
public class PostgresStaffCopies implements StaffCopies {
    private final Database database;

    public PostgresStaffCopies(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> addIfAbsent(StaffCopy copy) {
        StaffCopyRow row = StaffCopyRow.of(copy);
        return database.execute(
                        "insert into staff_copies (" + StaffCopyRow.COLUMNS
                                + ") values (:code, :reader, :article, :file, :key, :marking, :time) on conflict (file_id, article_id, reader) do nothing",
                        Map.of(
                                "code",
                                row.code,
                                "reader",
                                row.reader,
                                "article",
                                row.articleId,
                                "file",
                                row.fileId,
                                "key",
                                row.markKey,
                                "marking",
                                row.marking,
                                "time",
                                row.triedAt))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> updateAll(List<StaffCopy> copies) {
        return database.update(copies.stream().map(StaffCopyRow::of).toList());
    }

    @Override
    public Uni<Optional<StaffCopy>> find(ArticleId article, UUID fileId, Username reader) {
        return where(
                        "file_id = :file and article_id = :article and reader = :reader",
                        Map.of("file", fileId, "article", article.value(), "reader", reader.value()))
                .map(found -> found.stream().findFirst());
    }

    @Override
    public Uni<List<StaffCopy>> of(UUID fileId) {
        return where("file_id = :file", Map.of("file", fileId));
    }

    @Override
    public Uni<List<StaffCopy>> withCodes(Collection<TraceCode> codes) {
        return where(
                "code in (select unnest(cast(:codes as text[])))",
                Map.of("codes", codes.stream().map(TraceCode::characters).toArray(String[]::new)));
    }

    private Uni<List<StaffCopy>> where(String condition, Map<String, ?> parameters) {
        return database.select(
                "select " + StaffCopyRow.COLUMNS + " from staff_copies where " + condition,
                parameters,
                StaffCopyRow.class,
                StaffCopyRow::copy);
    }
}
