package dev.galley.articles.overview.pages;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.pages.ArticleFingerprint;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.revision.pages.HighlightedDiff;
import org.jspecify.annotations.Nullable;

/**
 * The form in which a draft is written.
 *
 * @param base the {@link ArticleFingerprint} of the text that this edit began from
 */
public record DraftForm(
        String action,
        String title,
        String content,
        String base,
        @Nullable Conflict conflict) {

    /**
     * Someone else saved meanwhile.
     *
     * @param base the fingerprint of their text, with which the user may save over it
     * @param title with {@code content}, what saving over it would change
     */
    public record Conflict(String base, HighlightedDiff title, HighlightedDiff content) {}

    static final DraftForm BLANK = new DraftForm("/articles", "", "", "", null);

    static DraftForm of(Article draft) {
        Manuscript manuscript = draft.manuscript();
        return new DraftForm(
                ArticleSummary.pathOf(draft.id()),
                manuscript.title().value(),
                manuscript.content().value(),
                ArticleFingerprint.ofText(draft),
                null);
    }
}
