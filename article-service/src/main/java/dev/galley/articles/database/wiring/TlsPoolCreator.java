package dev.galley.articles.database.wiring;

import dev.galley.database.DatabaseSettings;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Gives the reactive client the same TLS as JDBC has. */
@Singleton
final class TlsPoolCreator implements PgPoolCreator {
    private final DatabaseSettings settings;

    TlsPoolCreator(DatabaseSettings settings) {
        this.settings = settings;
    }

    @Override
    public Pool create(Input input) {
        SslMode mode = SslMode.valueOf(settings.sslMode().name());
        PgConnectOptions server =
                input.pgConnectOptionsList().get(0).setSslMode(mode).setTrustAll(mode == SslMode.REQUIRE);
        server.setHostnameVerificationAlgorithm(mode == SslMode.VERIFY_FULL ? "HTTPS" : "");
        settings.caFile()
                .ifPresent(file -> server.setPemTrustOptions(
                        new PemTrustOptions().addCertPath(file.toAbsolutePath().toString())));
        return PgBuilder.pool()
                .using(input.vertx())
                .with(input.poolOptions())
                .connectingTo(server)
                .build();
    }
}
