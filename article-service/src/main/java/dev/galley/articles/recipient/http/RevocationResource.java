package dev.galley.articles.recipient.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.recipient.application.ManageRecipients;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/recipients/{recipientId}")
@Tag(name = "Release")
public class RevocationResource {

    private final ManageRecipients manage;
    private final CurrentCaller caller;

    public RevocationResource(ManageRecipients manage, CurrentCaller caller) {
        this.manage = manage;
        this.caller = caller;
    }

    @DELETE
    @Operation(summary = "End a recipient's link at once")
    public Uni<Void> revoke(@RestPath String recipientId) {
        return manage.revoke(caller.get(), Ids.parse("recipient", recipientId)).replaceWithVoid();
    }
}
