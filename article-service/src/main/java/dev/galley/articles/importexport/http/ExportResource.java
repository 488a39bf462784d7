package dev.galley.articles.importexport.http;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Csv;
import dev.galley.articles.api.http.JsonWriter;
import dev.galley.articles.api.http.StreamedResponse;
import dev.galley.articles.api.http.TextStreams;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.importexport.application.ExportArticles;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Keywords;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Articles")
public class ExportResource {

    private enum Format {
        JSON,
        NDJSON,
        CSV
    }

    private enum Grouping {
        AUTHOR
    }

    private final ExportArticles export;
    private final JsonWriter json;
    private final CurrentCaller caller;

    public ExportResource(ExportArticles export, JsonWriter json, CurrentCaller caller) {
        this.export = export;
        this.json = json;
        this.caller = caller;
    }

    @GET
    @Path("export")
    @Operation(summary = "Export all that the caller may see as json, ndjson or csv, flat or with groupBy=author")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = ExportedArticle[].class)),
                @Content(mediaType = "application/x-ndjson"),
                @Content(mediaType = "text/csv")
            })
    public Uni<Void> export(
            @RestQuery @DefaultValue("json") String format,
            @RestQuery @Nullable String groupBy,
            @Context HttpServerRequest request) {
        boolean grouped = Fields.optional(groupBy)
                .map(text -> Keywords.parse(Grouping.class, "groupBy", text))
                .isPresent();
        ArticleFilter all = ArticleFilter.allSeenBy(caller.get());
        return switch (Keywords.parse(Format.class, "format", format)) {
            case JSON ->
                StreamedResponse.sendText(
                        request,
                        "application/json",
                        "articles.json",
                        grouped ? groupedJson(all) : TextStreams.joined(articles(all, ",\n"), "[", ",\n", "]\n"));
            case NDJSON ->
                StreamedResponse.sendText(
                        request,
                        "application/x-ndjson",
                        "articles.ndjson",
                        grouped
                                ? byOwner(owner -> group(all, owner, "{", "}\n"))
                                : TextStreams.joinedIfAny(articles(all, "\n"), "", "\n", "\n"));
            case CSV ->
                StreamedResponse.sendText(
                        request,
                        Csv.MEDIA_TYPE,
                        "articles.csv",
                        TextStreams.joined(
                                grouped ? byOwner(owner -> rows(all.withAuthor(owner))) : rows(all),
                                ArticleCsv.HEADER,
                                "",
                                ""));
        };
    }

    /** An owner with nothing to show has no group, so the comma depends on whether any came before. */
    private Multi<String> groupedJson(ArticleFilter all) {
        AtomicBoolean any = new AtomicBoolean();
        return TextStreams.joined(
                byOwner(owner -> group(all, owner, any.get() ? ",\n" : "", "").invoke(() -> any.set(true))),
                "{",
                "",
                "}\n");
    }

    private Multi<String> group(ArticleFilter all, Username owner, String before, String after) {
        return TextStreams.joinedIfAny(
                articles(all.withAuthor(owner), ","),
                before + json.write(owner.value()) + ":{\"articles\":[",
                ",",
                "]}" + after);
    }

    private Multi<String> byOwner(Function<Username, Multi<String>> section) {
        return export.owners().onItem().transformToMultiAndConcatenate(section);
    }

    private Multi<String> articles(ArticleFilter filter, String separator) {
        return export.matching(filter).map(batch -> json.joined(ExportedArticle.allIn(batch), separator));
    }

    private Multi<String> rows(ArticleFilter filter) {
        return export.matching(filter).map(batch -> ArticleCsv.rows(ExportedArticle.allIn(batch)));
    }
}
