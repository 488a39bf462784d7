package dev.galley.articles.article.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.CheckArticle;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Check;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.paging.http.Listing;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Workflow")
public class CheckResource {

    /**
     * One thing that stands in the way.
     *
     * @param severity {@code error} or {@code warning}
     * @param code the cause of a failed mark
     */
    @Schema(name = "Check")
    public record CheckView(
            String kind,
            String severity,
            @Nullable UUID fileId,
            String detail,
            @Nullable String code) {

        static CheckView of(Check check) {
            return new CheckView(
                    check.kind(),
                    Keywords.of(check.severity()),
                    check.fileId().orElse(null),
                    check.detail(),
                    check.code().orElse(null));
        }
    }

    private final CheckArticle checkArticle;
    private final CurrentCaller current;

    public CheckResource(CheckArticle checkArticle, CurrentCaller current) {
        this.checkArticle = checkArticle;
        this.current = current;
    }

    @GET
    @Path("{id}/checks")
    @Operation(summary = "List what stands in the way of approving or sending an article")
    public Uni<Listing<CheckView>> list(@RestPath String id) {
        return checkArticle
                .check(current.get(), ArticleId.parse(id))
                .map(checks -> Listing.unpaged(
                        checks.items().stream().map(CheckView::of).toList()));
    }
}
