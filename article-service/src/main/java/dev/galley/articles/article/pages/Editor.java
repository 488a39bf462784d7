package dev.galley.articles.article.pages;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.revision.pages.Redline;
import org.jspecify.annotations.Nullable;

/**
 * The form in which a draft is written.
 *
 * @param base the {@link Impression} of the text that this edit began from
 */
public record Editor(
        String action,
        String title,
        String content,
        String base,
        @Nullable Clash clash) {

    /**
     * Someone else saved meanwhile.
     *
     * @param base the impression of their text, with which the user may save over it
     * @param title with {@code content}, what saving over it would change
     */
    public record Clash(String base, Redline title, Redline content) {}

    static final Editor BLANK = new Editor("/articles", "", "", "", null);

    static Editor of(Article draft) {
        Manuscript manuscript = draft.manuscript();
        return new Editor(
                Ticket.pathOf(draft.id()),
                manuscript.title().value(),
                manuscript.content().value(),
                Impression.ofText(draft),
                null);
    }
}
