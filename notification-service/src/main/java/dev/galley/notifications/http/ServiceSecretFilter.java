package dev.galley.notifications.http;

import dev.galley.operations.ServiceSecretVerifier;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Answers 401 to every request that does not carry this service's secret. */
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
}
