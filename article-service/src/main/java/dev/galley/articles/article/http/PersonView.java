package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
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

    /** Null until the review is complete. */
    public static @Nullable PersonView reviewerOf(Article article, Map<Username, EmailAddress> addresses) {
        return article.details()
                .reviewer()
                .map(reviewer -> of(reviewer, addresses))
                .orElse(null);
    }

    public static PersonView of(Username username, Map<Username, EmailAddress> addresses) {
        EmailAddress address = addresses.get(username);
        return new PersonView(username.value(), address == null ? null : address.value());
    }
}
