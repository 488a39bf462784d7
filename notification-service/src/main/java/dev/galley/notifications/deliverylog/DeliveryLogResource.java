package dev.galley.notifications.deliverylog;

import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/internal/deliveries")
public class DeliveryLogResource {

    private final DeliveryLog log;

    DeliveryLogResource(DeliveryLog log) {
        this.log = log;
    }

    @GET
    public Page<DeliveryLogEntry> list(@BeanParam DeliveryLogQuery query, @BeanParam PageRequest page) {
        return log.list(query, page);
    }

    @POST
    @Path("{id}/retry")
    public DeliveryLogEntry retry(@RestPath UUID id) {
        return log.retry(id);
    }
}
