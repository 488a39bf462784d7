package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

public final class InMemoryStaffCopies implements StaffCopies {
    private final InMemoryTable<List<?>, StaffCopy> table;

    public InMemoryStaffCopies(InMemoryTransactions transactions) {
        table = transactions.newTable(copy -> List.of(copy.articleId(), copy.fileId(), copy.reader()));
    }

    @Override
    public Uni<Void> addIfAbsent(StaffCopy copy) {
        return table.putIfAbsent(copy);
    }

    @Override
    public Uni<Void> updateAll(List<StaffCopy> copies) {
        return table.putAll(copies);
    }

    @Override
    public Uni<Optional<StaffCopy>> find(ArticleId article, UUID fileId, Username reader) {
        return table.find(List.of(article, fileId, reader));
    }

    @Override
    public Uni<List<StaffCopy>> of(UUID fileId) {
        return table.where(copy -> copy.fileId().equals(fileId));
    }

    @Override
    public Uni<List<StaffCopy>> withCodes(Collection<TraceCode> codes) {
        return table.where(copy -> codes.contains(copy.code()));
    }
}
