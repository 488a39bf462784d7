package dev.galley.articles.reviewer.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.http.ArticleParameters;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.reviewer.application.NameReviewers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Workflow")
public class ReviewerResource {

    /** With no usernames, every reviewer may review. */
    public record NewReviewers(
            @Nullable List<@Nullable String> usernames,
            @Nullable String due) implements Body {

        NamedReviewers parse() {
            return new NamedReviewers(
                    Text.required("usernames", usernames).stream()
                            .map(name -> Username.parse("usernames", requireNonNullElse(name, "")))
                            .toList(),
                    Optional.ofNullable(due).map(text -> Fields.time("due", text)));
        }
    }

    /** Who is to review an article, and by when. */
    @Schema(name = "Reviewers")
    public record ReviewersView(
            List<String> usernames, @Nullable Instant due) {

        static ReviewersView of(VersionedArticle versioned) {
            NamedReviewers named = versioned.article().reviewers();
            return new ReviewersView(
                    named.usernames().stream().map(Username::value).toList(),
                    named.due().orElse(null));
        }
    }

    private final ReadArticles readArticles;
    private final NameReviewers nameReviewers;
    private final CurrentCaller current;

    public ReviewerResource(ReadArticles readArticles, NameReviewers nameReviewers, CurrentCaller current) {
        this.readArticles = readArticles;
        this.nameReviewers = nameReviewers;
        this.current = current;
    }

    @GET
    @Path("{id}/reviewers")
    @Operation(summary = "Show who is named to review an article, and by when")
    public Uni<ReviewersView> get(@RestPath String id) {
        Caller caller = current.get();
        return readArticles
                .get(caller, ArticleId.parse(id))
                .invoke(versioned -> new ArticleRights(caller, versioned.article()).requireEditorialAccess())
                .map(ReviewersView::of);
    }

    @PUT
    @Path("{id}/reviewers")
    @Operation(summary = "Name an article's reviewers, and hide it from all other reviewers")
    public Uni<ReviewersView> name(@BeanParam ArticleParameters target, NewReviewers request) {
        return nameReviewers
                .name(current.get(), target.article(), target.precondition(), request.parse())
                .map(ReviewersView::of);
    }
}
