package dev.galley.articles.account.persistence;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

@Entity
@Table(name = "users")
class AccountRow {
    static final String COLUMNS = "id, position, username, email, roles, open, version";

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

    static AccountRow of(Account account) {
        AccountRow row = new AccountRow();
        row.id = account.id();
        row.username = account.username().value();
        row.email = account.email().value();
        row.roles = Keywords.of(account.roles()).toArray(String[]::new);
        row.open = account.open();
        row.version = account.version();
        return row;
    }

    Account account() {
        Set<Role> held = Arrays.stream(roles)
                .map(role -> Keywords.fromStored(Role.class, role))
                .collect(Collectors.toSet());
        return new Account(id, new Username(username), new EmailAddress(email), held, open, version);
    }
}
