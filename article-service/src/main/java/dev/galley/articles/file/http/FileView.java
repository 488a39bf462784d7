package dev.galley.articles.file.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.file.application.FileWithArticle;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.input.domain.Keywords;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A file as the API shows it.
 *
 * @param size of the original
 * @param marking about the copy for the article's present state
 */
@Schema(name = "File")
public record FileView(
        UUID id,
        UUID articleId,
        String name,
        long size,
        String sha256,
        @Nullable String watermarkText,
        @Nullable String position,
        MarkingView marking) {

    /** The status is {@code pending}, {@code ready}, {@code failed} or {@code off}. */
    @Schema(name = "Marking")
    public record MarkingView(
            String status,
            @Nullable String reason,
            @Nullable String code,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> notes) {

        public static MarkingView of(Marking marking) {
            return new MarkingView(
                    marking.status(),
                    marking instanceof Marking.Failed failed ? failed.reason() : null,
                    marking instanceof Marking.Failed failed ? failed.code().orElse(null) : null,
                    marking instanceof Marking.Ready ready ? ready.notes() : List.of());
        }
    }

    public static FileView of(FileWithArticle attached) {
        ArticleFile file = attached.file();
        Original original = file.original();
        return new FileView(
                file.id(),
                file.articleId().value(),
                original.name().value(),
                original.size(),
                original.sha256().hex(),
                file.options().text().map(MarkText::value).orElse(null),
                file.options().position().map(Keywords::of).orElse(null),
                MarkingView.of(attached.marking()));
    }
}
