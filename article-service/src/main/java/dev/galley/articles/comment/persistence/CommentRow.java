package dev.galley.articles.comment.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.input.domain.Keywords;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "comments")
@IdClass(CommentRow.Key.class)
class CommentRow {

    record Key(UUID articleId, long version) {}

    @Id
    UUID articleId;

    @Id
    long version;

    String author;
    String step;
    String body;
    Instant writtenAt;

    static CommentRow of(ArticleId article, Comment comment) {
        CommentRow row = new CommentRow();
        row.articleId = article.value();
        row.version = comment.version();
        row.author = comment.author().value();
        row.step = Keywords.of(comment.step());
        row.body = comment.text().value();
        row.writtenAt = comment.time();
        return row;
    }

    Comment comment() {
        return new Comment(
                version, new Username(author), Keywords.fromStored(Step.class, step), new CommentText(body), writtenAt);
    }
}
