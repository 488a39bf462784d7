package dev.galley.articles.useradmin.http;

import dev.galley.articles.account.application.ManageTokens;
import dev.galley.articles.account.domain.Token;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A token as the API shows it.
 *
 * @param madeBy who, other than its owner, made it or the credential that it was made with
 * @param token the secret, only in the answer that issues it
 */
@Schema(name = "Token")
public record TokenView(
        UUID id,
        String name,
        Instant createdAt,
        List<String> madeBy,
        @Nullable String token) {

    static TokenView of(Token token) {
        return new TokenView(
                token.id(), token.name(), token.createdAt(), token.makers().names(), null);
    }

    static TokenView issued(ManageTokens.Issued issued) {
        return new TokenView(
                issued.token().id(),
                issued.token().name(),
                issued.token().createdAt(),
                issued.token().makers().names(),
                issued.secret().value());
    }
}
