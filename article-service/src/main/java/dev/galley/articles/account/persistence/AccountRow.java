package dev.galley.articles.account.persistence;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.AddressChange;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "users")
class AccountRow {
    static final String COLUMNS = "id, position, username, email, roles, open, version, other_accounts,"
            + " previous_email, email_changed_by, email_changed_at";

    @Id
    UUID id;

    @Column(insertable = false, updatable = false)
    long position;

    @Column(updatable = false)
    String username;

    String email;
    String[] roles;
    boolean open;
    long version;
    String[] otherAccounts;

    @Nullable
    String previousEmail;

    String[] emailChangedBy;

    @Nullable
    Instant emailChangedAt;

    static AccountRow of(Account account) {
        AccountRow row = new AccountRow();
        row.id = account.id();
        row.username = account.username().value();
        row.email = account.email().value();
        row.roles = Keywords.of(account.roles()).toArray(String[]::new);
        row.open = account.open();
        row.version = account.version();
        row.otherAccounts = UsernamesColumn.write(account.otherAccounts());
        Optional<AddressChange> change = account.addressChange();
        row.previousEmail = change.map(last -> last.previous().value()).orElse(null);
        row.emailChangedBy = UsernamesColumn.write(
                change.map(AddressChange::makers).orElse(Makers.NONE).usernames());
        row.emailChangedAt = change.map(AddressChange::time).orElse(null);
        return row;
    }

    Account account() {
        Set<Role> held = Arrays.stream(roles)
                .map(role -> Keywords.fromStored(Role.class, role))
                .collect(Collectors.toSet());
        Optional<AddressChange> change = Optional.ofNullable(previousEmail)
                .map(previous -> new AddressChange(
                        new EmailAddress(previous),
                        new Makers(UsernamesColumn.read(emailChangedBy)),
                        requireNonNull(emailChangedAt)));
        return new Account(
                id,
                new Username(username),
                new EmailAddress(email),
                held,
                open,
                version,
                UsernamesColumn.read(otherAccounts),
                change);
    }
}
