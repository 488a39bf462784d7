package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.revision.application.TextComparison;
import dev.galley.articles.revision.pages.Redline;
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
public class ArticlePages {

    @CheckedTemplate(basePath = "article")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance begin(Editor editor);

        static native TemplateInstance editor$state(Editor editor);

        static native TemplateInstance saved(Editor editor, Instant time);

        static native TemplateInstance preview(RawString text);
    }

    private final ReadArticles reading;
    private final WriteDrafts drafts;

    private final TextComparison comparison;
    private final Overview overview;
    private final Compositor compositor;
    private final Limits limits;
    private final Screens screens;
    private final CurrentCaller current;

    public ArticlePages(
            ReadArticles reading,
            WriteDrafts drafts,
            TextComparison comparison,
            Overview overview,
            Compositor compositor,
            Limits limits,
            Screens screens,
            CurrentCaller current) {
        this.reading = reading;
        this.drafts = drafts;

        this.comparison = comparison;
        this.overview = overview;
        this.compositor = compositor;
        this.limits = limits;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Path("new")
    public Uni<Response> blank(@Context HttpServerRequest request) {
        current.get().require(Role.AUTHOR);
        return Chains.just(screens.show(request, Templates.begin(Editor.BLANK)));
    }

    @POST
    public Uni<Response> begin(Form form, @Context HttpServerRequest request) {
        return drafts.begin(current.get(), new Title(form.text("title")), contentOf(form))
                .map(filed -> Screens.goTo(request, Ticket.pathOf(filed.id()), "The draft is saved."));
    }

    @POST
    @Path("preview")
    public Uni<Response> preview(Form form, @Context HttpServerRequest request) {
        return compositor.set(contentOf(form)).map(text -> screens.show(request, Templates.preview(text)));
    }

    @GET
    @Path("{id}")
    public Uni<Response> show(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return reading.get(caller, ArticleId.parse(id))
                .chain(filed -> new Rights(caller, filed.article()).isInsider()
                        ? overview.of(caller, filed).map(page -> screens.show(request, page))
                        : Chains.just(
                                Screens.goTo(request, "/published/" + filed.id().value())));
    }

    /** The answer to a script leaves the fields alone, so typing, undo and the cursor go on across a save. */
    @POST
    @Path("{id}")
    public Uni<Response> save(@RestPath String id, Form form, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        String base = form.given("overwrite").orElse(form.text("base"));
        Precondition untouched =
                new Precondition(filed -> Impression.ofText(filed.article()).equals(base));
        return drafts.edit(
                        caller,
                        article,
                        untouched,
                        Optional.of(new Title(form.text("title"))),
                        Optional.of(contentOf(form)))
                .map(filed -> Screens.wantsFragment(request)
                        ? screens.show(request, Templates.saved(Editor.of(filed.article()), filed.updatedAt()))
                        : Screens.goTo(request, Ticket.pathOf(article), "The draft is saved."))
                .onFailure(failure -> Refusal.is(failure, Refusal.Kind.STALE_VERSION))
                .recoverWithUni(
                        () -> reading.get(caller, article).chain(theirs -> clash(caller, theirs, form, request)));
    }

    private Uni<Response> clash(Caller caller, FiledArticle theirs, Form typed, HttpServerRequest request) {
        Manuscript saved = theirs.article().manuscript();
        return comparison
                .compare(saved.title().value(), typed.text("title"))
                .chain(title -> comparison
                        .compare(saved.content().value(), typed.text("content"))
                        .map(content -> new Editor.Clash(
                                Impression.ofText(theirs.article()), Redline.of(title), Redline.of(content))))
                .map(clash -> new Editor(
                        Ticket.pathOf(theirs.id()),
                        typed.text("title"),
                        typed.text("content"),
                        typed.text("base"),
                        clash))
                .chain(editor -> Screens.wantsFragment(request)
                        ? Chains.just(Templates.editor$state(editor))
                        : overview.with(caller, theirs, editor))
                .map(page -> screens.show(request, 409, page));
    }

    private Markdown contentOf(Form form) {
        return Markdown.parse(form.text("content"), limits.contentSize());
    }
}
