package dev.galley.articles.article.pages;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ListTasks;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.SearchQuery;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.paging.pages.NextPageLink;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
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

    private static final int PER_STATUS = 5;
    private static final int MAX_TASKS = 12;

    /** An article that waits for this user, and what for. */
    public record TaskView(String label, ArticleSummary article) {}

    /** A state to search in. */
    public record StatusOption(String status, String label, boolean selected) {}

    /** What was searched for. */
    public record SearchForm(String words, List<StatusOption> states) {

        static SearchForm of(ArticleFilter filter) {
            return new SearchForm(
                    filter.words().orElse(""),
                    Arrays.stream(Status.values())
                            .map(status -> new StatusOption(
                                    Keywords.of(status),
                                    ArticleSummary.labelOf(status),
                                    filter.status().equals(Optional.of(status))))
                            .toList());
        }
    }

    @CheckedTemplate(basePath = "article")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance board(SearchForm query, List<TaskView> tasks, List<ArticleList> lists);

        static native TemplateInstance search(SearchForm query, ArticleList found);

        static native TemplateInstance search$found(ArticleList found);
    }

    private final ReadArticles readArticles;
    private final ListTasks listTasks;
    private final PageResponses pages;
    private final CurrentCaller current;

    public BoardPages(ReadArticles readArticles, ListTasks listTasks, PageResponses pages, CurrentCaller current) {
        this.readArticles = readArticles;
        this.listTasks = listTasks;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> board(@Context HttpServerRequest request) {
        ArticleFilter all = ArticleFilter.allSeenBy(current.get());
        return listTasks
                .forCaller(all.viewer(), MAX_TASKS)
                .map(tasks -> tasks.stream().map(BoardPages::viewOf).toList())
                .chain(tasks -> listsByStatus(all)
                        .map(lists -> pages.render(request, Templates.board(SearchForm.of(all), tasks, lists))));
    }

    @GET
    @Path("search")
    public Uni<Response> search(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String status,
            @BeanParam PagingParameters paging,
            @Context HttpServerRequest request) {
        ArticleFilter filter = new ArticleFilter(
                current.get(),
                Fields.optional(status).map(text -> Keywords.parse(Status.class, "status", text)),
                Optional.empty(),
                Fields.optional(q).map(text -> new SearchQuery(text).words()));
        return readArticles
                .list(filter, paging.request())
                .map(page -> new ArticleList(
                        "Articles", page.map(ArticleSummary::of).items(), NextPageLink.of(request, page)))
                .map(found -> pages.render(
                        request,
                        PageResponses.wantsFragment(request)
                                ? Templates.search$found(found)
                                : Templates.search(SearchForm.of(filter), found)));
    }

    private Uni<List<ArticleList>> listsByStatus(ArticleFilter all) {
        boolean hasDrafts = all.viewer().actsAs(Role.AUTHOR) || all.viewer().actsAs(Role.EDITOR);
        return Multi.createFrom()
                .items(Status.values())
                .filter(status -> hasDrafts || status.isSubmitted())
                .onItem()
                .transformToUniAndConcatenate(status -> readArticles
                        .list(all.withStatus(status), PageRequest.first(PER_STATUS))
                        .map(page -> new ArticleList(
                                ArticleSummary.labelOf(status),
                                page.map(ArticleSummary::of).items(),
                                page.next().isPresent() ? "/search?status=" + Keywords.of(status) : null)))
                .collect()
                .asList();
    }

    private static TaskView viewOf(ListTasks.Task task) {

        String label = switch (task.action()) {
            case APPROVE -> "Review";
            case PUBLISH -> "Release";
            case SUBMIT -> task.versioned().article().isSentBack() ? "Changes requested" : "Finish and submit";
            case EDIT, DELETE, REQUEST_CHANGES, WITHDRAW, UNPUBLISH, RETRACT ->
                DisplayFormats.asLabel(Keywords.of(task.action()));
        };
        return new TaskView(label, ArticleSummary.of(task.versioned()));
    }
}
