package dev.galley.notifications.deadletter;

import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/internal/dead-letters")
public class DeadLetterResource {

    private final DeadLetterLog log;

    DeadLetterResource(DeadLetterLog log) {
        this.log = log;
    }

    @GET
    public Page<DeadLetter> list(@BeanParam PageRequest page) {
        return log.list(page);
    }

    @POST
    @Path("{id}/replay")
    public DeadLetter replay(@RestPath UUID id) {
        return log.replay(id);
    }
}
