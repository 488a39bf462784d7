package dev.galley.articles.comment.pages;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.pages.Ticket;
import dev.galley.articles.comment.domain.Remark;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.pages.Words;
import java.util.List;

/** All that was said about an article, oldest first. */
public record Discussion(String path, List<Remark> remarks) {

    public static Discussion of(ArticleId id, List<Remark> remarks) {
        return new Discussion(Ticket.pathOf(id) + "/comments", remarks);
    }

    /** The step that a comment went along with, if any. */
    public String occasionOf(Remark remark) {
        return remark.step() == Step.COMMENTED ? "" : Words.asLabel(Keywords.of(remark.step()));
    }
}
