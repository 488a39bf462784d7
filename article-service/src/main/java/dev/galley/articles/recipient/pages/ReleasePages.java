package dev.galley.articles.recipient.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.CheckArticle;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Checks;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.article.pages.ActionPanel;
import dev.galley.articles.article.pages.ArticleHeader;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.async.vertx.WorkerPool;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.paging.pages.NextPageLink;
import dev.galley.articles.recipient.application.AddRecipients;
import dev.galley.articles.recipient.application.ManageRecipients;
import dev.galley.articles.recipient.application.RecipientsWithWarnings;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.http.RecipientCsvParser;
import dev.galley.articles.recipient.http.RecipientView;
import dev.galley.articles.upload.http.Upload;
import dev.galley.articles.upload.http.UploadReceiver;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.LocalTimeParser;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/articles")
public class ReleasePages {

    @CheckedTemplate(basePath = "recipient")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance release(
                ArticleHeader header, ActionPanel actions, boolean open, Checks checks, RecipientTable table);

        static native TemplateInstance release$table(RecipientTable table);
    }

    private final ReadArticles readArticles;
    private final AddRecipients add;
    private final ManageRecipients manage;
    private final Workflow workflow;
    private final UploadReceiver uploads;
    private final Limits limits;
    private final Clock clock;
    private final PageResponses pages;
    private final CurrentCaller current;
    private final CheckArticle checkArticle;

    public ReleasePages(
            ReadArticles readArticles,
            AddRecipients add,
            ManageRecipients manage,
            Workflow workflow,
            UploadReceiver uploads,
            Limits limits,
            Clock clock,
            PageResponses pages,
            CurrentCaller current,
            CheckArticle checkArticle) {
        this.readArticles = readArticles;
        this.add = add;
        this.manage = manage;
        this.workflow = workflow;
        this.uploads = uploads;
        this.limits = limits;
        this.clock = clock;
        this.pages = pages;
        this.current = current;
        this.checkArticle = checkArticle;
    }

    @GET
    @Path("{id}/release")
    public Uni<Response> release(
            @RestPath String id,
            @RestQuery @Nullable String q,
            @BeanParam PagingParameters paging,
            @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        String search =
                Fields.optional(q).map(text -> Text.singleLine("q", text, 500)).orElse("");
        PageRequest wanted = paging.request();
        return readArticles
                .get(caller, article)
                .chain(versioned -> manage.list(caller, versioned.article(), search, wanted)
                        .map(found -> tableOf(found, search, request))
                        .chain(table -> PageResponses.wantsFragment(request)
                                ? Unis.just(Templates.release$table(table))
                                : wholePage(caller, versioned, table)))
                .map(page -> pages.render(request, page));
    }

    private Uni<TemplateInstance> wholePage(Caller caller, VersionedArticle versioned, RecipientTable table) {
        Article article = versioned.article();
        return checkArticle
                .check(caller, article)
                .map(checks -> Templates.release(
                        ArticleHeader.of(caller, versioned),
                        ActionPanel.of(caller, article, workflow),
                        article.status().acceptsRecipients(),
                        checks,
                        table));
    }

    @POST
    @Path("{id}/recipients")
    public Uni<Response> paste(@RestPath String id, Form form, @Context HttpServerRequest request) {
        return addRecipients(
                id,
                request,
                () -> WorkerPool.run(() -> new NewRecipients(
                        PastedRecipientsParser.parse(form.text("recipients"), limits.recipientsPerRequest()),
                        expiry(form.optional("expires"), form.text("zone")))));
    }

    @POST
    @Path("{id}/recipients/file")
    public Uni<Response> upload(@RestPath String id, @Context HttpServerRequest request) {
        return addRecipients(
                id,
                request,
                () -> uploads.receive(request, limits.requestSize(), Set.of("expires", "zone"), this::parse));
    }

    private Uni<NewRecipients> parse(Upload upload) {
        return WorkerPool.run(() -> new NewRecipients(
                RecipientCsvParser.parse(Files.readAllBytes(upload.path()), limits.recipientsPerRequest()),
                expiry(upload.field("expires"), upload.field("zone").orElse(""))));
    }

    private record NewRecipients(List<Addressee> list, Optional<Instant> expiresAt) {}

    private Uni<Response> addRecipients(String id, HttpServerRequest request, Supplier<Uni<NewRecipients>> read) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        return add.checkAllowed(caller, article)
                .chain(() -> checkArticle.check(caller, article))
                .invoke(Checks::requireCopiesToBePossible)
                .chain(read::get)
                .chain(wanted -> add.add(caller, article, wanted.list(), wanted.expiresAt()))
                .map(added -> PageResponses.redirect(
                        request,
                        pathOf(article),
                        "Your list has "
                                + DisplayFormats.withNoun(added.recipients().size(), "recipient")
                                + ". Those who are new get their mail as soon as their copies are ready."));
    }

    private static Optional<Instant> expiry(Optional<String> typed, String zone) {
        return typed.map(time -> LocalTimeParser.parse("The end of the links", time, zone));
    }

    private RecipientTable tableOf(
            RecipientsWithWarnings<ManageRecipients.RecipientOverview> found,
            String search,
            HttpServerRequest request) {
        Page<RecipientView> page = found.recipients().page().map(details -> RecipientView.of(details, clock.instant()));
        return new RecipientTable(
                request.uri(),
                search,
                page.items(),
                NextPageLink.of(request, page),
                new TreeMap<>(found.recipients().counts()));
    }

    static String pathOf(ArticleId article) {
        return ArticleSummary.pathOf(article) + "/release";
    }
}
