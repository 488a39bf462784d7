package dev.galley.articles.overview.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.pages.ArticleFingerprint;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.article.pages.MarkdownCache;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.revision.application.TextComparison;
import dev.galley.articles.revision.pages.HighlightedDiff;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

@WebPage
@Path("/articles")
public class OverviewPages {

    @CheckedTemplate(basePath = "overview")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance newDraft(DraftForm editor);

        static native TemplateInstance editor$state(DraftForm editor);

        static native TemplateInstance saved(DraftForm editor, Instant time);

        static native TemplateInstance preview(RawString text);
    }

    private final ReadArticles readArticles;
    private final WriteDrafts drafts;

    private final TextComparison comparison;
    private final OverviewLoader overview;
    private final MarkdownCache markdown;
    private final Limits limits;
    private final PageResponses pages;
    private final CurrentCaller current;

    public OverviewPages(
            ReadArticles readArticles,
            WriteDrafts drafts,
            TextComparison comparison,
            OverviewLoader overview,
            MarkdownCache markdown,
            Limits limits,
            PageResponses pages,
            CurrentCaller current) {
        this.readArticles = readArticles;
        this.drafts = drafts;

        this.comparison = comparison;
        this.overview = overview;
        this.markdown = markdown;
        this.limits = limits;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("new")
    public Uni<Response> newDraft(@Context HttpServerRequest request) {
        current.get().require(Role.AUTHOR);
        return Unis.just(pages.render(request, Templates.newDraft(DraftForm.BLANK)));
    }

    @POST
    public Uni<Response> create(Form form, @Context HttpServerRequest request) {
        return drafts.create(current.get(), new Title(form.text("title")), contentOf(form))
                .map(versioned ->
                        PageResponses.redirect(request, ArticleSummary.pathOf(versioned.id()), "The draft is saved."));
    }

    @POST
    @Path("preview")
    public Uni<Response> preview(Form form, @Context HttpServerRequest request) {
        return markdown.render(contentOf(form)).map(text -> pages.render(request, Templates.preview(text)));
    }

    @GET
    @Path("{id}")
    public Uni<Response> show(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return readArticles
                .get(caller, ArticleId.parse(id))
                .chain(versioned -> new ArticleRights(caller, versioned.article()).hasEditorialAccess()
                        ? overview.load(caller, versioned).map(page -> pages.render(request, page))
                        : Unis.just(PageResponses.redirect(
                                request, "/published/" + versioned.id().value())));
    }

    /** The answer to a script leaves the fields alone, so typing, undo and the cursor go on across a save. */
    @POST
    @Path("{id}")
    public Uni<Response> save(@RestPath String id, Form form, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        String base = form.optional("overwrite").orElse(form.text("base"));
        Precondition untouched = new Precondition(
                versioned -> ArticleFingerprint.ofText(versioned.article()).equals(base));
        return drafts.edit(
                        caller,
                        article,
                        untouched,
                        Optional.of(new Title(form.text("title"))),
                        Optional.of(contentOf(form)))
                .map(versioned -> PageResponses.wantsFragment(request)
                        ? pages.render(
                                request, Templates.saved(DraftForm.of(versioned.article()), versioned.updatedAt()))
                        : PageResponses.redirect(request, ArticleSummary.pathOf(article), "The draft is saved."))
                .onFailure(failure -> Refusal.is(failure, Refusal.Kind.STALE_VERSION))
                .recoverWithUni(() ->
                        readArticles.get(caller, article).chain(theirs -> showConflict(caller, theirs, form, request)));
    }

    private Uni<Response> showConflict(Caller caller, VersionedArticle theirs, Form typed, HttpServerRequest request) {
        Manuscript saved = theirs.article().manuscript();
        return comparison
                .compare(saved.title().value(), typed.text("title"))
                .chain(title -> comparison
                        .compare(saved.content().value(), typed.text("content"))
                        .map(content -> new DraftForm.Conflict(
                                ArticleFingerprint.ofText(theirs.article()),
                                HighlightedDiff.of(title),
                                HighlightedDiff.of(content))))
                .map(conflict -> new DraftForm(
                        ArticleSummary.pathOf(theirs.id()),
                        typed.text("title"),
                        typed.text("content"),
                        typed.text("base"),
                        conflict))
                .chain(editor -> PageResponses.wantsFragment(request)
                        ? Unis.just(Templates.editor$state(editor))
                        : overview.loadWith(caller, theirs, editor))
                .map(page -> pages.render(request, 409, page));
    }

    private Markdown contentOf(Form form) {
        return Markdown.parse(form.text("content"), limits.contentSize());
    }
}
