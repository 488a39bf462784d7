package dev.galley.articles.revision.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.Fields;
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

    private final CompareRevisions revisions;
    private final CurrentCaller caller;

    public RevisionResource(CompareRevisions revisions, CurrentCaller caller) {
        this.revisions = revisions;
        this.caller = caller;
    }

    @GET
    @Path("{id}/revisions")
    @Operation(summary = "List an article's saved edits, oldest first")
    public Uni<Listing<RevisionView>> list(@RestPath String id, @BeanParam PagingParameters paging) {
        return revisions
                .list(caller.get(), ArticleId.parse(id), paging.request())
                .map(page -> Listing.of(page.map(RevisionView::of)));
    }

    @GET
    @Path("{id}/diff")
    @Operation(summary = "Compare two revisions; by default the last reviewed with the latest")
    public Uni<DifferenceView> diff(
            @RestPath String id, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        return revisions
                .compare(caller.get(), ArticleId.parse(id), number("from", from), number("to", to))
                .map(DifferenceView::of);
    }

    private static Optional<Integer> number(String field, @Nullable String text) {
        return Fields.optional(text).map(given -> Fields.number(field, given, 0, 999_999_999));
    }
}
