package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The records of staff's copies. They are never deleted. */
public interface StaffCopies {

    /** Does nothing if the reader has a copy of this file in this article already. */
    Uni<Void> addIfAbsent(StaffCopy copy);

    Uni<Void> updateAll(List<StaffCopy> copies);

    Uni<Optional<StaffCopy>> find(ArticleId article, UUID fileId, Username reader);

    Uni<List<StaffCopy>> of(UUID fileId);

    Uni<List<StaffCopy>> withCodes(Collection<TraceCode> codes);
}
