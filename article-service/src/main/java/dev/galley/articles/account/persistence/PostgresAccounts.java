package dev.galley.articles.account.persistence;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.exception.ConstraintViolationException;

/** Accounts in the table {@code users}. */
@Singleton
public class PostgresAccounts implements Accounts {

    private final Database database;

    public PostgresAccounts(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> add(Account account) {
        AccountRow row = AccountRow.of(account);
        return database.execute(
                        """
                insert into users (id, username, email, roles, open, version)
                values (:id, :username, :email, :roles, :open, :version) on conflict do nothing
                """,
                        Map.of(
                                "id",
                                row.id,
                                "username",
                                row.username,
                                "email",
                                row.email,
                                "roles",
                                row.roles,
                                "open",
                                row.open,
                                "version",
                                row.version))
                .map(inserted -> inserted == 1);
    }

    @Override
    public Uni<Void> update(Account account) {
        return database.update(List.of(AccountRow.of(account)))
                .onFailure(ConstraintViolationException.class)
                .transform(clash -> Account.alreadyTaken("email"));
    }

    @Override
    public Uni<Optional<Account>> find(Username username) {
        return where("lower(username) = :key", username.key());
    }

    @Override
    public Uni<Optional<Account>> lock(Username username) {
        return where("lower(username) = :key for no key update", username.key());
    }

    @Override
    public Uni<Optional<Account>> lockShared(Username username) {
        return where("lower(username) = :key for share", username.key());
    }

    @Override
    public Uni<Optional<Account>> findOpen(EmailAddress email) {
        return where("lower(email) = :key and open", email.key());
    }

    @Override
    public Uni<List<Account>> formerHoldersOf(EmailAddress email) {
        return allWhere("lower(previous_email) = :key or (lower(email) = :key and not open)", email.key());
    }

    @Override
    public Uni<List<Account>> findAll(Set<Username> usernames) {
        return allWhere(
                "lower(username) = any(:key) order by position",
                usernames.stream().map(Username::key).toArray(String[]::new));
    }

    /** In HQL, whose plan Hibernate keeps: every submission asks this. */
    @Override
    public Uni<List<Account>> actingAs(Role role) {
        return database.list(
                session -> session.createSelectionQuery(
                                "from AccountRow where open and array_intersects(roles, :roles) order by position",
                                AccountRow.class)
                        .setParameter("roles", Keywords.of(role.grantedBy()).toArray(String[]::new)),
                AccountRow::account);
    }

    @Override
    public Uni<Page<Account>> list(PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery(
                                "from AccountRow where position > :after order by position", AccountRow.class),
                        request,
                        row -> row.position)
                .map(page -> page.map(AccountRow::account));
    }

    private Uni<Optional<Account>> where(String condition, String key) {
        return allWhere(condition, key).map(found -> found.stream().findFirst());
    }

    private Uni<List<Account>> allWhere(String condition, Object key) {
        return database.list(
                session -> session.createNativeQuery(
                                "select " + AccountRow.COLUMNS + " from users where " + condition, AccountRow.class)
                        .setParameter("key", key),
                AccountRow::account);
    }
}
