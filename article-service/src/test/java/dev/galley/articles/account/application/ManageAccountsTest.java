package dev.galley.articles.account.application;

import static dev.galley.articles.account.domain.Role.ADMIN;
import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.ALREADY_EXISTS;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAUTHENTICATED;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.USER_CHANGED;
import static dev.galley.events.EventType.USER_CREATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.events.UserEvent;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ManageAccountsTest extends UseCaseTest {

    private final ManageAccounts accounts = galley.get(ManageAccounts.class);
    private final Account ada = Examples.account("ada", AUTHOR, REVIEWER);

    @Test
    void aNewAccountIsStoredAndAnnounced() {
        await(accounts.create(admin, ada));

        assertThat(await(accounts.get(admin, ada.username()))).isEqualTo(ada);
        assertThat(outbox.only(USER_CREATED, UserEvent.class))
                .isEqualTo(new UserEvent(ada.id(), 1, "ada", "ada@example.org", List.of("author", "reviewer")));
    }

    @Test
    void onlyAnAdminCreatesChangesAndListsAccounts() {
        assertRefused(FORBIDDEN, () -> accounts.create(editor, ada));
        assertRefused(FORBIDDEN, () -> setRoles(author, author, ADMIN));
        assertRefused(FORBIDDEN, () -> accounts.list(editor, FIRST_PAGE));
        assertRefused(UNAUTHENTICATED, () -> accounts.list(Caller.PUBLIC, FIRST_PAGE));
        assertThat(await(accounts.list(admin, FIRST_PAGE)).items()).contains(author.user(), admin.user());
    }

    @Test
    void usersSeeTheirOwnAccountAndNoOther() {
        assertThat(await(accounts.get(author, author.username()))).isEqualTo(author.user());
        assertRefused(FORBIDDEN, () -> accounts.get(author, editor.username()));
        assertRefused(NOT_FOUND, () -> accounts.get(admin, ada.username()));
    }

    @Test
    void aRefusalSaysWhetherTheUsernameOrTheAddressIsTaken() {
        assertRefused(
                        ALREADY_EXISTS,
                        () -> accounts.create(admin, Account.create(new Username("AUTHOR"), ada.email(), ada.roles())))
                .hasMessageEndingWith("username");
        assertRefused(
                        ALREADY_EXISTS,
                        () -> accounts.create(
                                admin,
                                Account.create(ada.username(), author.user().email(), ada.roles())))
                .hasMessageEndingWith("email");
        assertRefused(
                        ALREADY_EXISTS,
                        () -> accounts.change(
                                admin,
                                editor.username(),
                                Optional.of(author.user().email()),
                                Optional.empty()))
                .hasMessageEndingWith("email");
        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void aChangeIsAnnouncedOnceHoweverOftenItIsSent() {
        await(setRoles(admin, author, EDITOR));
        await(setRoles(admin, author, EDITOR));

        assertThat(accountOf(author).roles()).containsExactly(EDITOR);
        assertThat(outbox.only(USER_CHANGED, UserEvent.class).version()).isEqualTo(2);
    }

    @Test
    void anAdminCannotGiveUpTheRoleButAnotherAdminCanTakeIt() {
        assertRefused(INVALID_FIELD, () -> setRoles(admin, admin, EDITOR));

        assertThat(await(setRoles(user("second-admin", ADMIN), admin, EDITOR)).roles())
                .containsExactly(EDITOR);
    }

    @Test
    void aClosedAccountCannotBeChanged() {
        closeAccountOf(author);

        assertRefused(WRONG_STATE, () -> setRoles(admin, author, EDITOR));
    }

    private Uni<Account> setRoles(Caller caller, Caller user, Role role) {
        return accounts.change(caller, user.username(), Optional.empty(), Optional.of(Set.of(role)));
    }
}
