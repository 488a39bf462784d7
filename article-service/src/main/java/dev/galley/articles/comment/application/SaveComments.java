package dev.galley.articles.comment.application;

import dev.galley.articles.article.application.ArticleChangeHandler;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.comment.domain.Comment;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Keeps whatever was said with a step, so that a request for changes reads as part of the discussion. */
@Singleton
public class SaveComments implements ArticleChangeHandler {

    private final Comments comments;

    public SaveComments(Comments comments) {
        this.comments = comments;
    }

    @Override
    public Uni<Void> handle(ArticleChange change) {
        return change.comment()
                .map(text -> new Comment(
                        change.versioned().version(),
                        change.actor().orElseThrow().username(),
                        change.step(),
                        text,
                        change.time()))
                .map(comment -> comments.add(change.id(), comment))
                .orElseGet(Unis::done);
    }
}
