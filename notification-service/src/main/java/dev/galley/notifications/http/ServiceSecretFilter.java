package dev.galley.notifications.http;

import dev.galley.operations.ServiceSecretVerifier;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Admits only those who know the service secret, and words the refusals of the routes behind it. */
public class ServiceSecretFilter {

    private final ServiceSecretVerifier secrets;

    ServiceSecretFilter(ServiceSecretVerifier secrets) {
        this.secrets = secrets;
    }

    @ServerRequestFilter(preMatching = true)
    public Optional<Response> check(ContainerRequestContext request) {
        return secrets.accepts(request.getHeaderString("Authorization"))
                ? Optional.empty()
                : Optional.of(Response.status(401)
                        .header("WWW-Authenticate", "Bearer")
                        .build());
    }

    @ServerExceptionMapper
    public Response rejected(RequestRejected rejection) {
        return Response.status(rejection.status())
                .type(MediaType.APPLICATION_JSON)
                .entity(Map.of("field", rejection.field(), "detail", String.valueOf(rejection.getMessage())))
                .build();
    }
}
