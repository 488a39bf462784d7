package dev.galley.articles.access.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.access.domain.EarlyAccess;
import dev.galley.articles.api.http.Csv;
import dev.galley.articles.api.http.StreamedResponse;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.Keywords;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One person who had an article before it was public.
 *
 * @param kind {@code user} or {@code recipient}
 * @param untraceableDownloads those of a user's downloads whose copy did not name them
 */
@Schema(name = "Access")
@JsonInclude(JsonInclude.Include.ALWAYS)
public record AccessView(
        String kind,
        String name,
        String email,
        @Nullable String organisation,
        @Nullable String reason,
        @Nullable Instant firstRead,
        long downloads,
        long untraceableDownloads) {

    public static AccessView of(EarlyAccess access) {
        return new AccessView(
                Keywords.of(access.kind()),
                access.name(),
                access.email().value(),
                null,
                access.reason().orElse(null),
                access.firstRead().orElse(null),
                access.downloads(),
                access.untraceableDownloads());
    }

    /** Sends the list as a file to be saved. */
    public static Uni<Void> sendCsv(HttpServerRequest request, ArticleId article, List<EarlyAccess> all) {
        String text = all.stream()
                .map(AccessView::of)
                .map(AccessView::csvRow)
                .collect(Collectors.joining(
                        "",
                        Csv.header("kind,name,email,organisation,reason,firstRead,downloads,untraceableDownloads"),
                        ""));
        return StreamedResponse.sendText(
                request,
                Csv.MEDIA_TYPE,
                "access-" + article.value() + ".csv",
                Multi.createFrom().item(text));
    }

    private String csvRow() {
        return Csv.row(
                kind,
                Csv.escapeFormulas(name),
                Csv.escapeFormulas(email),
                Csv.escapeFormulas(organisation),
                Csv.escapeFormulas(reason),
                Objects.toString(firstRead, ""),
                downloads,
                untraceableDownloads);
    }
}
