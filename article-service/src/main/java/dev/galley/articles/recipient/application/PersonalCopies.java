package dev.galley.articles.recipient.application;

import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.recipient.domain.PersonalCopy;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The records of recipients' copies. They are changed only under their article's lock, and are never deleted. */
public interface PersonalCopies {

    Uni<Void> addAll(List<PersonalCopy> copies);

    Uni<Void> updateAll(List<PersonalCopy> copies);

    Uni<List<PersonalCopy>> of(Collection<UUID> recipients);

    Uni<List<PersonalCopy>> withCodes(Collection<TraceCode> codes);
}
