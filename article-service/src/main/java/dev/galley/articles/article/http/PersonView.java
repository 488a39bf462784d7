package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A user, named in an article.
 *
 * @param email never shown to the public
 */
@Schema(name = "Person")
public record PersonView(String username, @Nullable String email) {

    public static PersonView of(Username username, Map<Username, EmailAddress> addresses) {
        EmailAddress address = addresses.get(username);
        return new PersonView(username.value(), address == null ? null : address.value());
    }
}
