package dev.galley.articles.revision.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.crypto.domain.Digest;
import java.time.Instant;

/**
 * A saved edit, without its text.
 *
 * @param number counts from 1
 * @param reviewed whether a reviewer approved it or sent it back
 */
public record Revision(int number, Username editor, Instant time, Title title, Digest digest, boolean reviewed) {}
