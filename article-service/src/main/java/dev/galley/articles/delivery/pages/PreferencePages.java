package dev.galley.articles.delivery.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.delivery.application.ManagePreferences;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

@WebPage
@Path("/settings")
public class PreferencePages {

    /** One kind of notice. */
    public record PreferenceRow(String kind, String label, String frequency) {

        static PreferenceRow of(Map.Entry<String, String> choice) {
            String when = switch (choice.getKey()) {
                case "review-requested" -> "An article needs a review";
                case "review-due" -> "A review is due";
                case "approved" -> "An article is approved";
                case "changes-requested" -> "A reviewer requests changes";
                case "scheduled" -> "An embargo is set or moved";
                case "published" -> "An article is published";
                case "unpublished" -> "An article is unpublished";
                case "retracted" -> "An article is retracted";
                case "commented" -> "Someone comments";
                case "file-refused" -> "A file cannot be marked";
                default -> DisplayFormats.asLabel(choice.getKey());
            };
            return new PreferenceRow(choice.getKey(), when, choice.getValue());
        }
    }

    @CheckedTemplate(basePath = "delivery")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance preferences(String address, List<PreferenceRow> lines);
    }

    private static final String PATH = "/settings/notifications";

    private final ManagePreferences preferences;
    private final PageResponses pages;
    private final CurrentCaller current;

    public PreferencePages(ManagePreferences preferences, PageResponses pages, CurrentCaller current) {
        this.preferences = preferences;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> first(@Context HttpServerRequest request) {
        return Unis.just(PageResponses.redirect(request, PATH));
    }

    @GET
    @Path("notifications")
    public Uni<Response> show(@Context HttpServerRequest request) {
        Caller caller = current.get();
        return preferences
                .of(caller)
                .map(kinds -> pages.render(
                        request,
                        Templates.preferences(
                                caller.user().email().value(),
                                kinds.entrySet().stream().map(PreferenceRow::of).toList())));
    }

    @POST
    @Path("notifications")
    public Uni<Response> save(Form form, @Context HttpServerRequest request) {
        Map<String, String> kinds = form.fields().keySet().stream().collect(Collectors.toMap(kind -> kind, form::text));
        return preferences
                .replace(current.get(), kinds)
                .map(saved -> PageResponses.redirect(request, PATH, "Your choices are saved."));
    }
}
