package dev.galley.articles.recipient.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.article.pages.Decisions;
import dev.galley.articles.article.pages.Headline;
import dev.galley.articles.article.pages.Ticket;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.Text;
import dev.galley.articles.common.http.Fields;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.common.http.Uploads;
import dev.galley.articles.common.http.Workers;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.LocalTimes;
import dev.galley.articles.common.pages.Onward;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.common.pages.Words;
import dev.galley.articles.recipient.application.AddRecipients;
import dev.galley.articles.recipient.application.Distribution;
import dev.galley.articles.recipient.application.ManageRecipients;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.http.RecipientSheet;
import dev.galley.articles.recipient.http.RecipientView;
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

        static native TemplateInstance release(Headline headline, Decisions decisions, boolean open, Roster roster);

        static native TemplateInstance release$roster(Roster roster);
    }

    private final ReadArticles reading;
    private final AddRecipients add;
    private final ManageRecipients manage;
    private final Workflow workflow;
    private final Uploads uploads;
    private final Limits limits;
    private final Clock clock;
    private final Screens screens;
    private final CurrentCaller current;

    public ReleasePages(
            ReadArticles reading,
            AddRecipients add,
            ManageRecipients manage,
            Workflow workflow,
            Uploads uploads,
            Limits limits,
            Clock clock,
            Screens screens,
            CurrentCaller current) {
        this.reading = reading;
        this.add = add;
        this.manage = manage;
        this.workflow = workflow;
        this.uploads = uploads;
        this.limits = limits;
        this.clock = clock;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Path("{id}/release")
    public Uni<Response> release(
            @RestPath String id,
            @RestQuery @Nullable String q,
            @BeanParam Paging paging,
            @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        String search = Fields.given(q).map(text -> Text.line("q", text, 500)).orElse("");
        return manage.list(caller, article, search, paging.request())
                .map(found -> roster(found, search, request))
                .chain(roster -> Screens.wantsFragment(request)
                        ? Chains.just(Templates.release$roster(roster))
                        : reading.get(caller, article)
                                .map(filed -> Templates.release(
                                        Headline.of(caller, filed),
                                        Decisions.of(caller, filed.article(), workflow),
                                        AddRecipients.isOpen(filed.article()),
                                        roster)))
                .map(page -> screens.show(request, page));
    }

    @POST
    @Path("{id}/recipients")
    public Uni<Response> paste(@RestPath String id, Form form, @Context HttpServerRequest request) {
        return enrol(
                id,
                request,
                () -> Workers.run(() -> new Order(
                        PastedList.read(form.text("recipients"), limits.recipientsPerRequest()),
                        expiry(form.given("expires"), form.text("zone")))));
    }

    @POST
    @Path("{id}/recipients/file")
    public Uni<Response> upload(@RestPath String id, @Context HttpServerRequest request) {
        return enrol(
                id,
                request,
                () -> uploads.receive(
                        request,
                        limits.requestSize(),
                        Set.of("expires", "zone"),
                        upload -> Workers.run(() -> new Order(
                                RecipientSheet.read(Files.readAllBytes(upload.path()), limits.recipientsPerRequest()),
                                expiry(
                                        upload.field("expires"),
                                        upload.field("zone").orElse(""))))));
    }

    private record Order(List<Addressee> list, Optional<Instant> expiresAt) {}

    private Uni<Response> enrol(String id, HttpServerRequest request, Supplier<Uni<Order>> read) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        return add.admit(caller, article)
                .chain(read::get)
                .chain(order -> add.to(caller, article, order.list(), order.expiresAt()))
                .map(added -> Screens.goTo(
                        request,
                        pathOf(article),
                        "Your list has " + Words.counting(added.recipients().size(), "recipient")
                                + ". Those who are new get their mail as soon as their copies are ready."));
    }

    private static Optional<Instant> expiry(Optional<String> typed, String zone) {
        return typed.map(time -> LocalTimes.read("The end of the links", time, zone));
    }

    private Roster roster(Distribution<ManageRecipients.Overview> found, String search, HttpServerRequest request) {
        Page<RecipientView> page = found.recipients().page().map(dossier -> RecipientView.of(dossier, clock.instant()));
        return new Roster(
                request.uri(),
                search,
                page.items(),
                Onward.from(request, page),
                new TreeMap<>(found.recipients().counts()),
                found.untraceable());
    }

    static String pathOf(ArticleId article) {
        return Ticket.pathOf(article) + "/release";
    }
}
