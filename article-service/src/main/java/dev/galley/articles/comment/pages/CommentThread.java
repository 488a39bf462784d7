package dev.galley.articles.comment.pages;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.web.pages.DisplayFormats;
import java.util.List;

/** The comments on an article, oldest first. */
public record CommentThread(String path, List<Comment> comments) {

    public static CommentThread of(ArticleId id, List<Comment> comments) {
        return new CommentThread(ArticleSummary.pathOf(id) + "/comments", comments);
    }

    /** The step that a comment went along with, if any. */
    public String stepLabelOf(Comment comment) {
        return comment.step() == Step.COMMENTED ? "" : DisplayFormats.asLabel(Keywords.of(comment.step()));
    }
}
