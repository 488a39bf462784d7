package dev.galley.articles.recipient.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.recipient.application.EraseRecipients;
import dev.galley.articles.recipient.domain.Addressee;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/erasures")
@Tag(name = "Release")
public class ErasureResource {

    /** Whom to erase. */
    public record NewErasure(@Nullable String email) implements Body {}

    /** How many recipients had the address, in all articles together. */
    public record Erasure(int recipients) {}

    private final EraseRecipients erase;
    private final CurrentCaller current;

    public ErasureResource(EraseRecipients erase, CurrentCaller current) {
        this.erase = erase;
        this.current = current;
    }

    @POST
    @Idempotent
    @Operation(summary = "Remove an outside person's name and address, and delete their copies")
    public Uni<RestResponse<Erasure>> erase(NewErasure request) {
        return erase.byAddress(
                        current.get(),
                        Addressee.parse("", "", Text.required("email", request.email()))
                                .email())
                .map(count -> RestResponse.ok(new Erasure(count)));
    }
}
