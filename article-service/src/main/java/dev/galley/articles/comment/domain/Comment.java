package dev.galley.articles.comment.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Step;
import java.time.Instant;

/**
 * A comment on an article.
 *
 * @param version the article's version that the comment came with; it orders the comments
 * @param step {@link Step#COMMENTED}, or the step that the comment went along with
 */
public record Comment(long version, Username author, Step step, CommentText text, Instant time) {}
