package dev.galley.articles.recipient.domain;

import dev.galley.articles.file.domain.FileName;
import java.time.Instant;
import java.util.UUID;

/** A recipient's download of one file. */
public record RecipientDownload(UUID recipientId, UUID fileId, FileName name, Instant time) {}
