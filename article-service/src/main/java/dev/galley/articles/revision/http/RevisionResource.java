package dev.galley.articles.revision.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.revision.application.CompareRevisions;
import dev.galley.articles.revision.domain.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Record")
public class RevisionResource {

    /** A saved edit. */
    @Schema(name = "Revision")
    public record RevisionView(int number, String editor, Instant time, String title, String digest, boolean reviewed) {

        static RevisionView of(Revision revision) {
            return new RevisionView(
                    revision.number(),
                    revision.editor().value(),
                    revision.time(),
                    revision.title().value(),
                    revision.digest().hex(),
                    revision.reviewed());
        }
    }

    private final ReadArticles readArticles;
    private final CompareRevisions revisions;
    private final CurrentCaller current;

    public RevisionResource(ReadArticles readArticles, CompareRevisions revisions, CurrentCaller current) {
        this.readArticles = readArticles;
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    @Path("{id}/revisions")
    @Operation(summary = "List an article's saved edits, oldest first")
    public Uni<Listing<RevisionView>> list(@RestPath String id, @BeanParam PagingParameters paging) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        PageRequest request = paging.request();
        return readArticles
                .get(caller, article)
                .chain(found -> revisions.list(caller, found.article(), request))
                .map(page -> Listing.of(page.map(RevisionView::of)));
    }

    @GET
    @Path("{id}/diff")
    @Operation(summary = "Compare two revisions; by default the last reviewed with the latest")
    public Uni<DifferenceView> diff(
            @RestPath String id, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        Optional<Integer> older = number("from", from);
        Optional<Integer> newer = number("to", to);
        return readArticles
                .get(caller, article)
                .chain(found -> revisions.compare(caller, found.article(), older, newer))
                .map(DifferenceView::of);
    }

    private static Optional<Integer> number(String field, @Nullable String text) {
        return Fields.optional(text).map(given -> Fields.number(field, given, 0, 999_999_999));
    }
}
