package dev.galley.operations;

import io.quarkus.arc.profile.IfBuildProfile;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;

/**
 * Has the client repeat a request that arrived during a reload in dev mode. Quarkus lets such a request wait, and then
 * hands it to the old routes. They would put beans of the old classes into the new container, and every later request
 * would fail with a {@link ClassCastException}.
 */
@Singleton
@IfBuildProfile("dev")
class DevModeReloadFilter {

    private volatile boolean replaced;

    void install(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_HOT_REPLACEMENT + 1).handler(this::filter);
    }

    void onShutdown(@Observes ShutdownEvent shutdown) {
        replaced = true;
    }

    private void filter(RoutingContext context) {
        if (replaced) {
            context.response()
                    .setStatusCode(Status.TEMPORARY_REDIRECT.getStatusCode())
                    .putHeader(HttpHeaders.LOCATION, context.request().absoluteURI())
                    .putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE)
                    .end();
        } else {
            context.next();
        }
    }
}
