package dev.galley.articles.overview.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.RecordReads;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.article.pages.ActionPanel;
import dev.galley.articles.article.pages.ArticleHeader;
import dev.galley.articles.article.pages.MarkdownCache;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.comment.application.ManageComments;
import dev.galley.articles.comment.pages.CommentThread;
import dev.galley.articles.file.pages.FileList;
import dev.galley.articles.file.pages.FileListLoader;
import dev.galley.articles.reviewer.application.NameReviewers;
import dev.galley.articles.reviewer.pages.ReviewerPanel;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts together an article's own page: its text or its editor, the open steps, its files and its comments. */
@Singleton
public class OverviewLoader {

    @CheckedTemplate(basePath = "overview")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance overview(
                ArticleHeader header,
                @Nullable DraftForm editor,
                RawString text,
                Retracted.@Nullable Notice retraction,
                ActionPanel actions,
                FileList fileList,
                ReviewerPanel reviewers,
                CommentThread thread);
    }

    private final FileListLoader fileLists;
    private final ManageComments comments;
    private final MarkdownCache markdown;
    private final Workflow workflow;
    private final NameReviewers nameReviewers;
    private final RecordReads recordReads;

    public OverviewLoader(
            FileListLoader fileLists,
            ManageComments comments,
            MarkdownCache markdown,
            Workflow workflow,
            NameReviewers nameReviewers,
            RecordReads recordReads) {
        this.fileLists = fileLists;
        this.comments = comments;
        this.markdown = markdown;
        this.workflow = workflow;
        this.nameReviewers = nameReviewers;
        this.recordReads = recordReads;
    }

    Uni<TemplateInstance> load(Caller caller, VersionedArticle versioned) {
        boolean editable =
                new ArticleRights(caller, versioned.article()).allowedActions().contains(Action.EDIT);
        return loadWith(caller, versioned, editable ? DraftForm.of(versioned.article()) : null);
    }

    Uni<TemplateInstance> loadWith(Caller caller, VersionedArticle versioned, @Nullable DraftForm editor) {
        Article article = versioned.article();
        return markdown.render(editor == null ? article.manuscript().content() : new Markdown(""))
                .call(() -> recordReads.record(caller, article))
                .chain(text -> fileLists
                        .load(caller, article)
                        .chain(fileList -> reviewersOf(caller, article)
                                .chain(reviewers -> comments.all(caller, article)
                                        .map(all -> Templates.overview(
                                                ArticleHeader.of(caller, versioned),
                                                editor,
                                                text,
                                                article.details().retraction().orElse(null),
                                                ActionPanel.of(caller, article, workflow),
                                                fileList,
                                                reviewers,
                                                CommentThread.of(versioned.id(), all))))));
    }

    private Uni<ReviewerPanel> reviewersOf(Caller caller, Article article) {
        boolean mayChoose = new ArticleRights(caller, article).isOwnerOrEditor()
                && !article.status().isPublic();
        return (mayChoose ? nameReviewers.candidates(caller, article) : Unis.just(List.<Username>of()))
                .map(candidates -> ReviewerPanel.of(article, candidates));
    }
}
