package dev.galley.articles.comment.application;

import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.paging.domain.PageRequest;
import org.junit.jupiter.api.Test;

public abstract class CommentsContract {

    private final Comments comments;
    private final StoredExamples stored;

    protected CommentsContract(Comments comments, StoredExamples stored) {
        this.comments = comments;
        this.stored = stored;
    }

    @Test
    void anArticlesCommentsComeOldestFirstAndArePagedByVersion() {
        ArticleId article = stored.article(REVIEW).id();
        Comment first = add(article, 3, Step.COMMENTED);
        Comment second = add(article, 7, Step.CHANGES_REQUESTED);
        add(stored.article(REVIEW).id(), 5, Step.COMMENTED);

        assertThat(PagedLists.readAll(1, request -> comments.list(article, request)))
                .containsExactly(first, second);
        assertThat(run(comments.list(article, PageRequest.first(5).after(6))).items())
                .containsExactly(second);
    }

    @Test
    void commentsGoWithTheirArticle() {
        ArticleId article = stored.article(DRAFT).id();
        add(article, 2, Step.COMMENTED);

        stored.remove(article);

        assertThat(run(comments.list(article, PageRequest.first(5))).items()).isEmpty();
    }

    private Comment add(ArticleId article, long version, Step step) {
        Comment comment = new Comment(version, OUTSIDER, step, new CommentText("Größe?"), NOW);
        run(comments.add(article, comment));
        return comment;
    }
}
