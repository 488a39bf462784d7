package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.Agenda;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Search;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.domain.PageRequest;
import dev.galley.articles.common.http.Fields;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.common.pages.Onward;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/")
public class BoardPages {

    private static final int IN_A_LANE = 5;
    private static final int MOST_TASKS = 12;

    /** An article that waits for this user, and what for. */
    public record Call(String what, Ticket ticket) {}

    /** A state to search in. */
    public record Choice(String status, String stage, boolean chosen) {}

    /** What was searched for. */
    public record Query(String words, List<Choice> states) {

        static Query of(ArticleFilter filter) {
            return new Query(
                    filter.words().orElse(""),
                    Arrays.stream(Status.values())
                            .map(status -> new Choice(
                                    Keywords.of(status),
                                    Ticket.stageOf(status),
                                    filter.status().equals(Optional.of(status))))
                            .toList());
        }
    }

    @CheckedTemplate(basePath = "article")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance board(Query query, List<Call> calls, List<Lane> lanes);

        static native TemplateInstance search(Query query, Lane found);

        static native TemplateInstance search$found(Lane found);
    }

    private final ReadArticles reading;
    private final Agenda agenda;
    private final Screens screens;
    private final CurrentCaller current;

    public BoardPages(ReadArticles reading, Agenda agenda, Screens screens, CurrentCaller current) {
        this.reading = reading;
        this.agenda = agenda;
        this.screens = screens;
        this.current = current;
    }

    @GET
    public Uni<Response> board(@Context HttpServerRequest request) {
        ArticleFilter all = ArticleFilter.allSeenBy(current.get());
        return agenda.of(all.viewer(), MOST_TASKS)
                .map(tasks -> tasks.stream().map(BoardPages::call).toList())
                .chain(calls ->
                        lanes(all).map(lanes -> screens.show(request, Templates.board(Query.of(all), calls, lanes))));
    }

    @GET
    @Path("search")
    public Uni<Response> search(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String status,
            @BeanParam Paging paging,
            @Context HttpServerRequest request) {
        ArticleFilter filter = new ArticleFilter(
                current.get(),
                Fields.given(status).map(text -> Keywords.parse(Status.class, "status", text)),
                Optional.empty(),
                Fields.given(q).map(text -> new Search(text).words()));
        return reading.list(filter, paging.request())
                .map(page -> new Lane("Articles", page.map(Ticket::of).items(), Onward.from(request, page)))
                .map(found -> screens.show(
                        request,
                        Screens.wantsFragment(request)
                                ? Templates.search$found(found)
                                : Templates.search(Query.of(filter), found)));
    }

    private Uni<List<Lane>> lanes(ArticleFilter all) {
        boolean hasDrafts = all.viewer().actsAs(Role.AUTHOR) || all.viewer().actsAs(Role.EDITOR);
        return Multi.createFrom()
                .items(Status.values())
                .filter(status -> hasDrafts || status != Status.DRAFT)
                .onItem()
                .transformToUniAndConcatenate(status -> reading.list(all.in(status), PageRequest.first(IN_A_LANE))
                        .map(page -> new Lane(
                                Ticket.stageOf(status),
                                page.map(Ticket::of).items(),
                                page.next().isPresent() ? "/search?status=" + Keywords.of(status) : null)))
                .collect()
                .asList();
    }

    private static Call call(Agenda.Task task) {
        boolean sentBack = task.filed().article() instanceof Draft draft && draft.origin() == Draft.Origin.SENT_BACK;
        String what = switch (task.step()) {
            case APPROVE -> "Review";
            case PUBLISH -> "Release";
            default -> sentBack ? "Changes requested" : "Finish and submit";
        };
        return new Call(what, Ticket.of(task.filed()));
    }
}
