package dev.galley.articles.article.http;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.input.domain.Text;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The bodies of the routes for articles. */
public final class ArticleRequests {

    private ArticleRequests() {}

    /** Other fields are passed over, so that a client can send back an article as it was given. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    public record DraftText(
            @Nullable String title, @Nullable String content) implements Body {

        Optional<Title> newTitle() {
            return Optional.ofNullable(title).map(Title::new);
        }

        Optional<Markdown> newContent(Limits limits) {
            return Optional.ofNullable(content).map(text -> Markdown.parse(text, limits.contentSize()));
        }
    }

    /** What is said along with a transition. */
    public record Commented(@Nullable String comment) implements Body {

        Transition with(Action action) {
            return new Transition(action, Fields.optional(comment).map(CommentText::new), Optional.empty());
        }
    }

    /** An unknown field is refused, and so is an empty date: either, passed over, would publish at once. */
    public record Publication(
            @Nullable String comment, @Nullable String publicationDate) implements Body {

        Transition transition() {
            return new Transition(
                    Action.PUBLISH,
                    Fields.optional(comment).map(CommentText::new),
                    Optional.ofNullable(publicationDate).map(text -> Fields.time("publicationDate", text)));
        }
    }

    /** The end of an embargo. */
    @Schema(requiredProperties = "publicationDate")
    public record Schedule(
            @Nullable String comment, @Nullable String publicationDate) implements Body {

        Transition transition() {
            return Transition.schedule(
                    Fields.time("publicationDate", Text.required("publicationDate", publicationDate)),
                    Fields.optional(comment).map(CommentText::new));
        }
    }
}
