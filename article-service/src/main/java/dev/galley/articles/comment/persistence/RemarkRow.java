package dev.galley.articles.comment.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Comment;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.comment.domain.Remark;
import dev.galley.articles.common.domain.Keywords;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "comments")
@IdClass(RemarkRow.Key.class)
class RemarkRow {

    record Key(UUID articleId, long version) {}

    @Id
    UUID articleId;

    @Id
    long version;

    String author;
    String step;
    String body;
    Instant writtenAt;

    static RemarkRow of(ArticleId article, Remark remark) {
        RemarkRow row = new RemarkRow();
        row.articleId = article.value();
        row.version = remark.version();
        row.author = remark.author().value();
        row.step = Keywords.of(remark.step());
        row.body = remark.comment().value();
        row.writtenAt = remark.time();
        return row;
    }

    Remark remark() {
        return new Remark(
                version, new Username(author), Keywords.stored(Step.class, step), new Comment(body), writtenAt);
    }
}
