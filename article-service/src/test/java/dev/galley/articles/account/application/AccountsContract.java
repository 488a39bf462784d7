package dev.galley.articles.account.application;

import static dev.galley.articles.account.domain.Role.ADMIN;
import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.fixture.Examples.MAKERS;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.AddressChange;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.input.domain.EmailAddress;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class AccountsContract {

    private final Accounts accounts;

    protected AccountsContract(Accounts accounts) {
        this.accounts = accounts;
    }

    @Test
    void anAccountIsFoundInAnyCaseAndKeepsItsSpelling() {
        Account author = add("Author", AUTHOR);
        Username upperCase = new Username(author.username().value().toUpperCase(Locale.ROOT));

        assertThat(run(accounts.find(upperCase)).orElseThrow().username().value())
                .startsWith("Author-");
        assertThat(run(accounts.lock(upperCase))).contains(author);
        assertThat(run(accounts.lockShared(upperCase))).contains(author);
        assertThat(run(accounts.findAll(Set.of(upperCase, new Username("nobody")))))
                .containsExactly(author);
    }

    @Test
    void aUsernameIsTakenForEverAndAnAddressUntilItsAccountCloses() {
        Account author = add("Author", AUTHOR);
        Account sameName = Account.create(
                new Username(author.username().key()),
                new EmailAddress(UUID.randomUUID() + "@example.org"),
                Set.of(AUTHOR));
        Account sameAddress = Account.create(
                new Username("other-" + UUID.randomUUID()),
                new EmailAddress(author.email().key()),
                Set.of(AUTHOR));

        assertThat(run(accounts.add(sameAddress))).isFalse();
        run(accounts.update(author.close()));

        assertThat(run(accounts.add(sameName))).isFalse();
        assertThat(run(accounts.add(sameAddress))).isTrue();
        assertThat(run(accounts.findOpen(author.email()))).contains(sameAddress);
    }

    @Test
    void anUpdateCannotTakeTheAddressOfAnotherOpenAccount() {
        Account first = add("first", AUTHOR);
        Account second = add("second", AUTHOR);

        assertThatThrownBy(() -> run(accounts.update(second.change(first.email(), second.roles()))))
                .hasMessage("Another user already has this email");
        assertThat(run(accounts.find(second.username()))).contains(second);
    }

    @Test
    void adminsActAsEditorsAndClosedAccountsAsNothing() {
        Account author = add("author", AUTHOR);
        Account admin = add("admin", ADMIN);
        Account closed = Examples.account("closed-" + UUID.randomUUID(), EDITOR).close();
        run(accounts.add(closed));

        assertThat(run(accounts.actingAs(EDITOR))).contains(admin).doesNotContain(closed, author);
        assertThat(PagedLists.readAll(1, accounts::list)).endsWith(author, admin, closed);
    }

    @Test
    void anUpdateKeepsTheOtherAccountsAndTheChangeOfAddress() {
        Account changed = add("author", AUTHOR)
                .withOtherAccounts(MAKERS.usernames())
                .with(new AddressChange(new EmailAddress("Old@example.org"), MAKERS, NOW));

        run(accounts.update(changed));

        assertThat(run(accounts.find(changed.username()))).contains(changed);
    }

    @Test
    void anAddressWasFormerlyHeldByAnAccountThatClosedOrWasGivenAnother() {
        Account closed = add("Closed", AUTHOR).close();
        Account moved = add("moved", AUTHOR).with(new AddressChange(closed.email(), Makers.NONE, NOW));
        assertThat(run(accounts.formerHoldersOf(closed.email()))).isEmpty();

        run(accounts.update(closed));
        run(accounts.update(moved));

        assertThat(run(accounts.formerHoldersOf(closed.email()))).containsExactlyInAnyOrder(closed, moved);
    }

    private Account add(String prefix, Role role) {
        Account account = Examples.account(prefix + "-" + UUID.randomUUID(), role);
        assertThat(run(accounts.add(account))).isTrue();
        return account;
    }
}
