package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/**
 * What the identity provider says about a user, from a verified token.
 *
 * @param name any text
 * @param roles may be none
 */
public record OidcClaims(
        OidcIdentity identity, Instant issuedAt, String name, Optional<EmailAddress> email, Set<Role> roles) {

    private static final int MAX_USERNAME_LENGTH = 50;

    /** As near to the name as a username can be. */
    public Username username() {
        String plain = Normalizer.normalize(name.replaceFirst("(?s)@.*", ""), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9._-]+", "-")
                .replaceAll("^[._-]+|-$", "");
        return new Username(
                plain.isEmpty() ? "user" : plain.substring(0, Math.min(plain.length(), MAX_USERNAME_LENGTH)));
    }

    /** For when someone else has that one. */
    public Username fallbackUsername() {
        return new Username(username().value() + "-" + identity.digest().hex().substring(0, 6));
    }

    /** Programs have no address. Theirs is in a domain that never resolves (RFC 6761). */
    public Account newAccount(Username username) {
        return Account.create(
                username,
                email.orElseGet(
                        () -> new EmailAddress(identity.digest().hex().substring(0, 16) + "@no-address.invalid")),
                roles);
    }
}
