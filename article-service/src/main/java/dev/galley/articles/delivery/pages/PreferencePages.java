package dev.galley.articles.delivery.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.common.pages.Words;
import dev.galley.articles.delivery.application.ChooseNotices;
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
    public record Line(String kind, String when, String frequency) {

        static Line of(Map.Entry<String, String> choice) {
            String when = switch (choice.getKey()) {
                case "review-requested" -> "An article needs a review";
                case "approved" -> "An article is approved";
                case "changes-requested" -> "A reviewer requests changes";
                case "scheduled" -> "An embargo is set or moved";
                case "published" -> "An article is published";
                case "unpublished" -> "An article is unpublished";
                case "retracted" -> "An article is retracted";
                case "commented" -> "Someone comments";
                case "file-refused" -> "A file cannot be marked";
                default -> Words.asLabel(choice.getKey());
            };
            return new Line(choice.getKey(), when, choice.getValue());
        }
    }

    @CheckedTemplate(basePath = "delivery")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance preferences(String address, List<Line> lines);
    }

    private static final String PATH = "/settings/notifications";

    private final ChooseNotices choices;
    private final Screens screens;
    private final CurrentCaller current;

    public PreferencePages(ChooseNotices choices, Screens screens, CurrentCaller current) {
        this.choices = choices;
        this.screens = screens;
        this.current = current;
    }

    @GET
    public Uni<Response> first(@Context HttpServerRequest request) {
        return Chains.just(Screens.goTo(request, PATH));
    }

    @GET
    @Path("notifications")
    public Uni<Response> show(@Context HttpServerRequest request) {
        Caller caller = current.get();
        return choices.of(caller)
                .map(kinds -> screens.show(
                        request,
                        Templates.preferences(
                                caller.user().email().value(),
                                kinds.entrySet().stream().map(Line::of).toList())));
    }

    @POST
    @Path("notifications")
    public Uni<Response> save(Form form, @Context HttpServerRequest request) {
        Map<String, String> kinds = form.fields().keySet().stream().collect(Collectors.toMap(kind -> kind, form::text));
        return choices.replace(current.get(), kinds)
                .map(saved -> Screens.goTo(request, PATH, "Your choices are saved."));
    }
}
