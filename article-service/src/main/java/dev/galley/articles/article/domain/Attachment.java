package dev.galley.articles.article.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.util.UUID;

/**
 * A file as a reviewer approves it.
 *
 * @param marking how the file is to be marked, in words: opting out is part of what gets approved
 */
public record Attachment(UUID fileId, String name, Digest sha256, String marking) {}
