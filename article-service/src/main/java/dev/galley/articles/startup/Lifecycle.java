package dev.galley.articles.startup;

import dev.galley.articles.account.application.CreateFirstAdmin;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.reader.application.CountReaders;
import dev.galley.articles.signin.application.SetPassword;
import dev.galley.articles.signin.domain.Password;
import dev.galley.database.SchemaStatus;
import dev.galley.messaging.Outages;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.vertx.VertxContextSupport;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** What must be done before the first request, and after the last. */
@Singleton
final class Lifecycle {

    void admitFirstAdmin(
            @Observes SchemaStatus.Migrated migrated,
            CreateFirstAdmin admit,
            SetPassword setPassword,
            ArticleSettings.Admin admin)
            throws Throwable {
        EmailAddress email = EmailAddress.parse("galley.admin.email", admin.email());
        Optional<Password> password = admin.password().map(text -> Password.chosen("galley.admin.password", text));
        VertxContextSupport.subscribeAndAwait(() -> admit.ensure(email, new TokenSecret(admin.token()))
                .chain(() -> password.map(first -> setPassword.setIfMissing(CreateFirstAdmin.ADMIN, first))
                        .orElseGet(Unis::done))
                .onFailure(Outages::isOutage)
                .invoke(failure -> Log.warnf("The first admin waits for an outage to end: %s", failure))
                .onFailure(Outages::isOutage)
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(5))
                .indefinitely());
    }

    void saveVisits(@Observes ShutdownEvent shutdown, CountReaders countReaders) throws Throwable {
        VertxContextSupport.subscribeAndAwait(() -> countReaders
                .flush()
                .ifNoItem()
                .after(Duration.ofSeconds(2))
                .fail()
                .onFailure()
                .invoke(failure -> Log.warn("The last second's readers were not counted", failure))
                .onFailure()
                .recoverWithNull());
    }
}
