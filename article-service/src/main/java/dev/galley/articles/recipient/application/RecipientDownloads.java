package dev.galley.articles.recipient.application;

import dev.galley.articles.recipient.domain.DownloadTotal;
import dev.galley.articles.recipient.domain.RecipientDownload;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Who downloaded what and when. */
public interface RecipientDownloads {

    Uni<Void> add(RecipientDownload download);

    /** The latest {@code each} of every recipient, oldest first. */
    Uni<List<RecipientDownload>> of(Collection<UUID> recipients, int each);

    /** Counts the downloads before a time. A recipient without any has no entry. */
    Uni<Map<UUID, DownloadTotal>> totals(Collection<UUID> recipients, Instant before);

    Uni<Boolean> anySince(UUID recipient, UUID file, Instant time);
}
