package dev.galley.articles.signin.oidc;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcIdentity;
import java.time.Instant;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which claims say what.
 *
 * @param userIdClaim where a token lacks it, {@code sub} counts: Okta's ID tokens have there what its access tokens
 *     have in {@code uid}
 * @param roles for each role, the values of the roles claim that grant it
 */
public record ClaimMapping(String userIdClaim, String usernameClaim, String rolesClaim, Map<Role, List<String>> roles) {

    OidcClaims read(JWTClaimsSet token, Instant now) {
        Map<String, Object> claims = token.getClaims();
        Instant issuedAt = Optional.ofNullable(token.getIssueTime())
                .map(Date::toInstant)
                .filter(now::isAfter)
                .orElse(now);
        String name = Stream.of(usernameClaim, "email", "sub")
                .flatMap(claim -> valuesOf(claim, claims))
                .findFirst()
                .orElseThrow();
        String subject = Text.storable("sub", token.getSubject());
        String userId = valuesOf(userIdClaim, claims).findFirst().orElse(subject);
        return new OidcClaims(
                new OidcIdentity(token.getIssuer(), subject, Text.storable(userIdClaim, userId)),
                issuedAt,
                name,
                valuesOf("email", claims).findFirst().flatMap(ClaimMapping::addressIn),
                rolesIn(claims));
    }

    /** An address that Galley cannot mail is no reason to keep someone out, or their roles as they were. */
    private static Optional<EmailAddress> addressIn(String claim) {
        try {
            return Optional.of(EmailAddress.parse("email", claim));
        } catch (Refusal unusable) {
            return Optional.empty();
        }
    }

    private Set<Role> rolesIn(Map<String, Object> claims) {
        List<String> values = valuesOf(rolesClaim, claims).toList();
        return roles.entrySet().stream()
                .filter(role -> !Collections.disjoint(role.getValue(), values))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Dots lead into nested claims, unless they are part of a name, as in {@code https://example.org/roles}. */
    private static Stream<String> valuesOf(String path, Map<?, ?> claims) {
        Object value = claims.get(path);
        if (value != null) {
            Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.of(value);
            return values.filter(String.class::isInstance)
                    .map(String.class::cast)
                    .filter(text -> !text.isBlank());
        }
        return claims.entrySet().stream()
                .flatMap(claim -> path.startsWith(claim.getKey() + ".") && claim.getValue() instanceof Map<?, ?> nested
                        ? valuesOf(path.substring((claim.getKey() + ".").length()), nested)
                        : Stream.empty());
    }
}
