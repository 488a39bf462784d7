package dev.galley.articles.signin.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcIdentity;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimMappingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            groups                    | {"groups": ["other", 7, null, "/press/desk"]}
            groups                    | {"groups": "/press/desk"}
            https://example.org/roles | {"https://example.org/roles": ["/press/desk"]}
            access.galley.app.roles   | {"access": {"galley.app": {"roles": ["/press/desk"]}, "mail": {"roles": ["admin"]}}}
            """)
    void rolesAreFoundWhereverProvidersPutThem(String claim, String json) throws ParseException {
        assertThat(read(claim, JWTClaimsSet.parse(json)).roles()).containsExactly(Role.EDITOR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first.last@example.org | first.last
            ' Zoë Müller (Presse)' | Zoe-Muller-Presse
            _service               | service
            編集部                  | user
            ''                     | subject-1
            """)
    void anyNameBecomesAUsername(String name, String username) {
        OidcClaims claims = read(
                "roles",
                new JWTClaimsSet.Builder()
                        .claim("roles", "admin")
                        .claim("name", name)
                        .build());

        assertThat(claims.username().value()).isEqualTo(username);
    }

    @Test
    void aLongNameLeavesRoomForTheSuffixOfAFallbackUsername() {
        OidcClaims claims = read(
                "roles",
                new JWTClaimsSet.Builder()
                        .claim("roles", "admin")
                        .claim("name", "n".repeat(300))
                        .build());

        assertThat(Username.parse("username", claims.fallbackUsername().value()))
                .isNotEqualTo(claims.username());
    }

    @Test
    void anAddressThatCannotBeMailedCountsAsNone() {
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .claim("roles", "admin")
                .claim("email", "no address")
                .build();

        assertThat(read("roles", claims).email()).isEmpty();
    }

    @Test
    void theUserIdIsTheNamedClaimOrElseTheSubject() {
        JWTClaimsSet withClaim = new JWTClaimsSet.Builder().claim("uid", "00u1").build();

        assertThat(read("roles", withClaim).identity())
                .isEqualTo(new OidcIdentity("https://id.example.org", "subject|1", "00u1"));
        assertThat(read("roles", new JWTClaimsSet.Builder().build()).identity().userId())
                .isEqualTo("subject|1");
    }

    private static OidcClaims read(String rolesClaim, JWTClaimsSet claims) {
        return new ClaimMapping(
                        "uid",
                        "name",
                        rolesClaim,
                        Map.of(Role.EDITOR, List.of("/press/desk"), Role.ADMIN, List.of("admin")))
                .read(
                        new JWTClaimsSet.Builder(claims)
                                .issuer("https://id.example.org")
                                .subject("subject|1")
                                .build(),
                        Instant.EPOCH);
    }
}
