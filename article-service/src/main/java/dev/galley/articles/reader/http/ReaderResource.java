package dev.galley.articles.reader.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.reader.application.CountReaders;
import dev.galley.articles.reader.domain.Period;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/v1/articles")
@Tag(name = "Record")
public class ReaderResource {

    /** The different readers in one period, such as {@code 2026-W53}. */
    public record ReaderCount(String period, LocalDate start, long readers) {}

    private final ReadArticles readArticles;
    private final CountReaders countReaders;
    private final CurrentCaller current;

    public ReaderResource(ReadArticles readArticles, CountReaders countReaders, CurrentCaller current) {
        this.readArticles = readArticles;
        this.countReaders = countReaders;
        this.current = current;
    }

    @GET
    @Path("{id}/readers")
    @Operation(summary = "Count a published article's readers by day, week, month or year")
    public Uni<Listing<ReaderCount>> count(@RestPath String id, @RestQuery @DefaultValue("day") String period) {
        Caller caller = current.get();
        Period unit = Keywords.parse(Period.class, "period", period);
        return readArticles
                .get(caller, ArticleId.parse(id))
                .chain(versioned -> countReaders.perPeriod(caller, versioned.article(), unit))
                .map(all -> Listing.unpaged(all.stream()
                        .map(each -> new ReaderCount(unit.nameAt(each.start()), each.start(), each.readers()))
                        .toList()));
    }
}
