package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import java.time.Instant;

/** A reviewer's approval of exactly the manuscript with this digest. */
public record Approval(Username reviewer, Digest digest, Instant time) {}
