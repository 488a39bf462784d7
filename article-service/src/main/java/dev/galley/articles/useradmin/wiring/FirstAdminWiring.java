package dev.galley.articles.useradmin.wiring;

import dev.galley.articles.account.application.CreateFirstAdmin;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.application.SetPassword;
import dev.galley.articles.signin.domain.Password;
import dev.galley.database.SchemaStatus;
import dev.galley.messaging.Outages;
import io.quarkus.logging.Log;
import io.quarkus.vertx.VertxContextSupport;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Optional;

/** Creates the first admin once the schema is there, before the first request. */
final class FirstAdminWiring {

    void createFirstAdmin(
            @Observes SchemaStatus.Migrated migrated,
            CreateFirstAdmin createAdmin,
            SetPassword setPassword,
            FirstAdminSettings settings)
            throws Throwable {
        EmailAddress email = EmailAddress.parse("galley.admin.email", settings.email());
        Optional<Password> password = settings.password().map(text -> Password.chosen("galley.admin.password", text));
        VertxContextSupport.subscribeAndAwait(() -> createAdmin
                .ensure(email, new TokenSecret(settings.token()))
                .chain(() -> password.map(first -> setPassword.setIfMissing(CreateFirstAdmin.ADMIN, first))
                        .orElseGet(Unis::done))
                .onFailure(Outages::isOutage)
                .invoke(failure -> Log.warnf("The first admin waits for an outage to end: %s", failure))
                .onFailure(Outages::isOutage)
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(5))
                .indefinitely());
    }
}
