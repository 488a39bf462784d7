package dev.galley.articles.delivery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.delivery.application.ManagePreferences;
import dev.galley.articles.input.domain.Text;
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

    private final ManagePreferences preferences;
    private final CurrentCaller caller;

    public PreferenceResource(ManagePreferences preferences, CurrentCaller caller) {
        this.preferences = preferences;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Show how the caller is told of each kind of event")
    public Uni<Preferences> get() {
        return preferences.of(caller.get()).map(Preferences::new);
    }

    @PUT
    @Operation(summary = "Replace the caller's preferences; a kind that is left out is immediate")
    public Uni<Preferences> replace(Preferences request) {
        return preferences
                .replace(caller.get(), Text.required("kinds", request.kinds()))
                .map(Preferences::new);
    }
}
