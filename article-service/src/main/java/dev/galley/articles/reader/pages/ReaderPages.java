package dev.galley.articles.reader.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.pages.Headline;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.reader.application.Readers;
import dev.galley.articles.reader.domain.Period;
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

        static native TemplateInstance chart(Headline headline, Chart chart, String period, List<String> periods);
    }

    private final ReadArticles reading;
    private final Readers readers;
    private final Clock clock;
    private final Screens screens;
    private final CurrentCaller current;

    public ReaderPages(ReadArticles reading, Readers readers, Clock clock, Screens screens, CurrentCaller current) {
        this.reading = reading;
        this.readers = readers;
        this.clock = clock;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Path("{id}/readers")
    public Uni<Response> chart(
            @RestPath String id, @RestQuery @DefaultValue("day") String period, @Context HttpServerRequest request) {
        Caller caller = current.get();
        Period unit = Keywords.parse(Period.class, "period", period);
        return reading.get(caller, ArticleId.parse(id))
                .chain(filed -> readers.of(new Rights(caller, filed.article()).requireCountable(), unit)
                        .map(counted -> Chart.of(counted, unit, LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)))
                        .map(chart -> screens.show(
                                request,
                                Templates.chart(
                                        Headline.of(caller, filed),
                                        chart,
                                        Keywords.of(unit),
                                        Keywords.of(EnumSet.allOf(Period.class))))));
    }
}
