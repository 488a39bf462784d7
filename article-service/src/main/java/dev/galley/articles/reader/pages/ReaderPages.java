package dev.galley.articles.reader.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.pages.ArticleHeader;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.reader.application.CountReaders;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@WebPage
@Path("/articles")
public class ReaderPages {

    @CheckedTemplate(basePath = "reader")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance chart(
                ArticleHeader header, ReaderChart chart, String period, List<String> periods);
    }

    private final ReadArticles readArticles;
    private final CountReaders countReaders;
    private final Clock clock;
    private final PageResponses pages;
    private final CurrentCaller current;

    public ReaderPages(
            ReadArticles readArticles,
            CountReaders countReaders,
            Clock clock,
            PageResponses pages,
            CurrentCaller current) {
        this.readArticles = readArticles;
        this.countReaders = countReaders;
        this.clock = clock;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("{id}/readers")
    public Uni<Response> chart(
            @RestPath String id, @RestQuery @DefaultValue("day") String period, @Context HttpServerRequest request) {
        Caller caller = current.get();
        Period unit = Keywords.parse(Period.class, "period", period);
        return readArticles
                .get(caller, ArticleId.parse(id))
                .chain(versioned -> countReaders
                        .perPeriod(caller, versioned.article(), unit)
                        .map(totals -> chartPage(ArticleHeader.of(caller, versioned), totals, unit)))
                .map(page -> pages.render(request, page));
    }

    private TemplateInstance chartPage(ArticleHeader header, List<ReaderTotal> totals, Period period) {
        ReaderChart chart = ReaderChart.of(totals, period, LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC));
        return Templates.chart(header, chart, Keywords.of(period), Keywords.of(EnumSet.allOf(Period.class)));
    }
}
