package dev.galley.articles.useradmin.http;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The bodies of the routes for users. */
public final class UserRequests {

    private UserRequests() {}

    /** A new account. Its user is mailed an invitation unless {@code invite} is false. */
    public record NewUser(
            @Nullable String username,
            @Nullable String email,
            @Nullable List<@Nullable String> roles,
            @Nullable Boolean invite)
            implements Body {

        boolean isToBeInvited() {
            return !Boolean.FALSE.equals(invite);
        }

        Account account() {
            return Account.create(
                    Username.parse("username", Text.required("username", username)),
                    EmailAddress.parse("email", Text.required("email", email)),
                    rolesIn(Text.required("roles", roles)));
        }
    }

    /** What is left out stays as it is. */
    public record UserChange(
            @Nullable String email, @Nullable List<@Nullable String> roles) implements Body {

        Optional<EmailAddress> newEmail() {
            return Optional.ofNullable(email).map(text -> EmailAddress.parse("email", text));
        }

        Optional<Set<Role>> newRoles() {
            return Optional.ofNullable(roles).map(UserRequests::rolesIn);
        }
    }

    /** A name tells a user's tokens apart. */
    public record NewToken(@Nullable String name) implements Body {

        public String label() {
            return Fields.optional(name)
                    .map(text -> Text.singleLine("name", text, 100))
                    .orElse("token");
        }
    }

    private static Set<Role> rolesIn(List<@Nullable String> names) {
        return names.stream()
                .map(name -> Keywords.parse(Role.class, "roles", String.valueOf(name)))
                .collect(Collectors.toSet());
    }
}
