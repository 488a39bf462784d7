package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.article.http.StateFields;
import dev.galley.articles.comment.application.Discuss;
import dev.galley.articles.comment.pages.Discussion;
import dev.galley.articles.file.pages.Shelf;
import dev.galley.articles.file.pages.Shelves;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Puts together an article's own page: its text or its editor, the open steps, its files and its comments. */
@Singleton
public class Overview {

    @CheckedTemplate(basePath = "article")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance overview(
                Headline headline,
                @Nullable Editor editor,
                RawString text,
                Retracted.@Nullable Notice retraction,
                Decisions decisions,
                Shelf shelf,
                Discussion discussion);
    }

    private final Shelves shelves;
    private final Discuss discuss;
    private final Compositor compositor;
    private final Workflow workflow;

    public Overview(Shelves shelves, Discuss discuss, Compositor compositor, Workflow workflow) {
        this.shelves = shelves;
        this.discuss = discuss;
        this.compositor = compositor;
        this.workflow = workflow;
    }

    Uni<TemplateInstance> of(Caller caller, FiledArticle filed) {
        boolean editable = new Rights(caller, filed.article()).openActions().contains(Action.EDIT);
        return with(caller, filed, editable ? Editor.of(filed.article()) : null);
    }

    Uni<TemplateInstance> with(Caller caller, FiledArticle filed, @Nullable Editor editor) {
        Article article = filed.article();
        return compositor
                .set(editor == null ? article.manuscript().content() : new Markdown(""))
                .chain(text -> shelves.of(caller, article)
                        .chain(shelf -> discuss.all(caller, article)
                                .map(remarks -> Templates.overview(
                                        Headline.of(caller, filed),
                                        editor,
                                        text,
                                        StateFields.of(article).retraction(),
                                        Decisions.of(caller, article, workflow),
                                        shelf,
                                        Discussion.of(filed.id(), remarks)))));
    }
}
