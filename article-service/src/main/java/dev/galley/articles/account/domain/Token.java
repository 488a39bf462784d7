package dev.galley.articles.account.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.time.Instant;
import java.util.UUID;

/** What Galley keeps of a bearer token. */
public record Token(UUID id, Username owner, String name, Digest hash, Instant createdAt, Makers makers) {}
