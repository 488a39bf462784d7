package dev.galley.articles.delivery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.domain.Text;
import dev.galley.articles.common.http.Body;
import dev.galley.articles.delivery.application.Call;
import dev.galley.articles.delivery.application.Notifications;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/me/preferences")
@Tag(name = "Delivery")
public class PreferenceResource {

    /** Both the request and the answer. */
    public record Preferences(
            @Schema(description = "For each kind of notice: immediate, digest or off") @Nullable
            Map<String, String> kinds)
            implements Body {}

    private final Notifications notifications;
    private final CurrentCaller caller;

    public PreferenceResource(Notifications notifications, CurrentCaller caller) {
        this.notifications = notifications;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Show how the caller is told of each kind of event")
    public Uni<Preferences> get() {
        return notifications.ask(own("GET"), Preferences.class);
    }

    @PUT
    @Operation(summary = "Replace the caller's preferences; a kind that is left out is immediate")
    public Uni<Preferences> replace(Preferences request) {
        Text.required("kinds", request.kinds());
        return notifications.ask(own("PUT").sending(request), Preferences.class);
    }

    private Call own(String method) {
        return Call.to(method, "preferences")
                .with("user", caller.get().username().value());
    }
}
