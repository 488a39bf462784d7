package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.signin.application.Identities;
import dev.galley.articles.signin.domain.OidcIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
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
    public Uni<List<LinkedAccount>> find(OidcIdentity identity) {
        return database.select(
                """
                select owner, subject, user_id, asserted_at from identities
                where issuer = :issuer and (subject = :id or user_id = :id or (subject = :subject and user_id is null))
                order by subject = :subject desc, owner
                """,
                Map.of("issuer", identity.issuer(), "subject", identity.subject(), "id", identity.userId()),
                IdentityRow.class,
                IdentityRow::linkedAccount);
    }

    @Override
    public Uni<List<LinkedAccount>> lock(OidcIdentity identity) {
        long key = ByteBuffer.wrap(identity.digest().bytes()).getLong();
        return database.select(
                        "select true from pg_advisory_xact_lock(:key)",
                        Map.of("key", key),
                        Boolean.class,
                        Function.identity())
                .chain(() -> find(identity));
    }

    @Override
    public Uni<Void> put(OidcIdentity identity, Username owner, Instant assertedAt) {
        return database.execute(
                        """
                insert into identities as known (issuer, subject, owner, asserted_at) values (:issuer, :id, :owner, :time)
                on conflict (owner) do update
                set asserted_at = excluded.asserted_at, user_id = coalesce(nullif(excluded.subject, known.subject), known.user_id)
                """,
                        Map.of(
                                "issuer",
                                identity.issuer(),
                                "id",
                                identity.userId(),
                                "owner",
                                owner.value(),
                                "time",
                                assertedAt))
                .replaceWithVoid();
    }

    @Override
    public Uni<Boolean> existsFor(Username owner) {
        return database.get(IdentityRow.class, owner.value(), LockMode.NONE, IdentityRow::linkedAccount)
                .map(Optional::isPresent);
    }
}
