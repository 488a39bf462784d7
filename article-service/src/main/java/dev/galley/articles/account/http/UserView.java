package dev.galley.articles.account.http;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.Keywords;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * An account as the API shows it.
 *
 * @param otherAccounts the usernames whose work counts as this user's in a review
 */
@Schema(name = "User")
public record UserView(
        UUID id, String username, String email, List<String> roles, boolean closed, List<String> otherAccounts) {

    public static UserView of(Account account) {
        return new UserView(
                account.id(),
                account.username().value(),
                account.email().value(),
                Keywords.of(account.roles()),
                !account.open(),
                Username.sorted(account.otherAccounts()));
    }
}
