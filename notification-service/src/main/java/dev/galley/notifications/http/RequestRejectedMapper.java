package dev.galley.notifications.http;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers a {@link RequestRejected} with the JSON that article-service turns into a problem for its own caller. */
public class RequestRejectedMapper {

    @ServerExceptionMapper
    public Response toResponse(RequestRejected rejection) {
        return Response.status(rejection.status())
                .type(MediaType.APPLICATION_JSON)
                .entity(Map.of("field", rejection.field(), "detail", String.valueOf(rejection.getMessage())))
                .build();
    }
}
