package dev.galley.articles.account.persistence;

import dev.galley.articles.account.application.Tokens;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.persistence.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tokens in the table {@code tokens}. A revoked one keeps its row, so that it can never be added again. */
@Singleton
public class PostgresTokens implements Tokens {

    private final Database database;

    public PostgresTokens(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(Token token) {
        return database.execute(
                        """
                insert into tokens (id, owner, name, hash, created_at, made_by)
                values (:id, :owner, :name, :hash, :time, :makers) on conflict do nothing
                """,
                        Map.of(
                                "id",
                                token.id(),
                                "owner",
                                token.owner().value(),
                                "name",
                                token.name(),
                                "hash",
                                token.hash().hex(),
                                "time",
                                token.createdAt(),
                                "makers",
                                UsernamesColumn.write(token.makers().usernames())))
                .replaceWithVoid();
    }

    @Override
    public Uni<Optional<Caller>> callerWith(Digest hash) {
        return database.first(
                session -> session.createSelectionQuery("""
                select holder, token from TokenRow token join AccountRow holder on holder.username = token.owner
                where token.hash = :hash and token.revokedAt is null and holder.open
                """, Object[].class).setParameter("hash", hash.hex()),
                row -> Caller.of(
                        ((AccountRow) row[0]).account(),
                        ((TokenRow) row[1]).token().makers()));
    }

    @Override
    public Uni<List<Token>> of(Username owner) {
        return database.list(
                session -> session.createSelectionQuery(
                                "from TokenRow where owner = :owner and revokedAt is null order by createdAt",
                                TokenRow.class)
                        .setParameter("owner", owner.value()),
                TokenRow::token);
    }

    @Override
    public Uni<Void> revoke(Token token, Instant now) {
        return database.execute(
                        "update tokens set revoked_at = :now where id = :id", Map.of("id", token.id(), "now", now))
                .replaceWithVoid();
    }
}
