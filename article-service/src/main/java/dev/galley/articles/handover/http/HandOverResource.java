package dev.galley.articles.handover.http;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.account.http.UserView;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.handover.application.HandOver;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Text;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/users/{username}/hand-over")
@Tag(name = "Users")
public class HandOverResource {

    /** Who takes over. */
    public record Successor(@Nullable String to) implements Body {}

    /** The closed account, its successor, and how many articles changed hands. */
    public record HandedOver(UserView from, UserView to, int articles) {}

    private final HandOver handOver;
    private final CurrentCaller caller;

    public HandOverResource(HandOver handOver, CurrentCaller caller) {
        this.handOver = handOver;
        this.caller = caller;
    }

    @POST
    @Idempotent
    @Operation(summary = "Give a user's articles and files to another, and close the account")
    public Uni<RestResponse<HandedOver>> handOver(@RestPath String username, Successor request) {
        return handOver.handOver(
                        caller.get(),
                        Username.fromPath(username),
                        Username.parse("to", Text.required("to", request.to())))
                .map(outcome -> RestResponse.ok(new HandedOver(
                        UserView.of(outcome.closed()), UserView.of(outcome.successor()), outcome.articles())));
    }
}
