package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.Identities;
import dev.galley.articles.signin.domain.OidcIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.LockMode;

/** Identities in the table {@code identities}. */
@Singleton
public class PostgresIdentities implements Identities {

    private final Database database;

    public PostgresIdentities(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Optional<LinkedAccount>> find(OidcIdentity identity) {
        return database.select(
                        "select owner, asserted_at from identities where issuer = :issuer and subject = :subject",
                        Map.of("issuer", identity.issuer(), "subject", identity.subject()),
                        IdentityRow.class,
                        IdentityRow::linkedAccount)
                .map(found -> found.stream().findFirst());
    }

    @Override
    public Uni<Optional<LinkedAccount>> lock(OidcIdentity identity) {
        long key = ByteBuffer.wrap(identity.digest().bytes()).getLong();
        return database.select(
                        "select true from pg_advisory_xact_lock(:key)",
                        Map.of("key", key),
                        Boolean.class,
                        Function.identity())
                .chain(() -> find(identity));
    }

    @Override
    public Uni<Void> put(OidcIdentity identity, LinkedAccount linked) {
        return database.execute(
                        """
                insert into identities (issuer, subject, owner, asserted_at) values (:issuer, :subject, :owner, :time)
                on conflict (issuer, subject) do update set asserted_at = excluded.asserted_at
                """,
                        Map.of(
                                "issuer",
                                identity.issuer(),
                                "subject",
                                identity.subject(),
                                "owner",
                                linked.owner().value(),
                                "time",
                                linked.assertedAt()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Boolean> existsFor(Username owner) {
        return database.get(IdentityRow.class, owner.value(), LockMode.NONE, IdentityRow::linkedAccount)
                .map(Optional::isPresent);
    }
}
