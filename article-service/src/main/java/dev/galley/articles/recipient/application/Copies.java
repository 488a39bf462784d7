package dev.galley.articles.recipient.application;

import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The records of recipients' copies. They are changed only under their article's lock, and are never deleted. */
public interface Copies {

    Uni<Void> addAll(List<Copy> copies);

    Uni<Void> updateAll(List<Copy> copies);

    Uni<List<Copy>> of(Collection<UUID> recipients);

    Uni<List<Copy>> withCodes(Collection<TraceCode> codes);
}
