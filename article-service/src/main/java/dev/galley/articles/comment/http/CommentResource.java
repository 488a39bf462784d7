package dev.galley.articles.comment.http;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.api.http.Created;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.http.PersonView;
import dev.galley.articles.comment.application.ManageComments;
import dev.galley.articles.comment.domain.Comment;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Record")
public class CommentResource {

    /** Named as in a transition's body, or {@code text}. */
    public record NewComment(@JsonAlias("text") @Nullable String comment) implements Body {}

    /** A comment, and the step it went along with. */
    @Schema(name = "Comment")
    public record CommentView(PersonView author, String comment, String step, Instant time) {

        static CommentView of(Comment comment) {
            return new CommentView(
                    PersonView.of(comment.author(), Map.of()),
                    comment.text().value(),
                    Keywords.of(comment.step()),
                    comment.time());
        }
    }

    private final ReadArticles readArticles;
    private final ManageComments comments;
    private final CurrentCaller current;

    public CommentResource(ReadArticles readArticles, ManageComments comments, CurrentCaller current) {
        this.readArticles = readArticles;
        this.comments = comments;
        this.current = current;
    }

    @POST
    @Path("{id}/comments")
    @Idempotent
    @Operation(summary = "Comment on an article in any state")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = CommentView.class)))
    public Uni<RestResponse<CommentView>> add(@RestPath String id, NewComment request) {
        return comments.add(
                        current.get(),
                        ArticleId.parse(id),
                        new CommentText(Text.required("comment", request.comment())))
                .map(CommentView::of)
                .map(Created::withoutLocation);
    }

    @GET
    @Path("{id}/comments")
    @Operation(summary = "List an article's comments, oldest first")
    public Uni<Listing<CommentView>> list(@RestPath String id, @BeanParam PagingParameters paging) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        PageRequest request = paging.request();
        return readArticles
                .get(caller, article)
                .chain(found -> comments.list(caller, found.article(), request))
                .map(page -> Listing.of(page.map(CommentView::of)));
    }
}
