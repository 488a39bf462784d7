package dev.galley.articles.signin.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.galley.articles.input.domain.Refusal;
import java.text.ParseException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A signed JWT that has not been verified yet. */
record SignedToken(SignedJWT jwt) {

    /** None of them is an HMAC, whose key a forger could take from what the provider publishes. */
    private static final Set<JWSAlgorithm> ALGORITHMS = Stream.concat(
                    JWSAlgorithm.Family.RSA.stream(), JWSAlgorithm.Family.EC.stream())
            .collect(Collectors.toSet());

    private static final int CLOCK_SKEW_SECONDS = 30;

    static SignedToken parse(String text) {
        try {
            return new SignedToken(SignedJWT.parse(text));
        } catch (ParseException e) {
            throw refused("it is no signed JWT");
        }
    }

    static Refusal refused(String cause) {
        return new Refusal(Refusal.Kind.UNAUTHENTICATED, "The provider's token is refused: " + cause);
    }

    Optional<String> keyId() {
        return Optional.ofNullable(jwt.getHeader().getKeyID());
    }

    JWTClaimsSet verify(JWKSet keys, String issuer, String audience) {
        DefaultJWTClaimsVerifier<SecurityContext> expected = new DefaultJWTClaimsVerifier<>(
                audience, new JWTClaimsSet.Builder().issuer(issuer).build(), Set.of("sub", "exp"));
        expected.setMaxClockSkew(CLOCK_SKEW_SECONDS);
        DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
        processor.setJWSTypeVerifier(new DefaultJOSEObjectTypeVerifier<>(
                JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), new JOSEObjectType("application/at+jwt"), null));
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(ALGORITHMS, new ImmutableJWKSet<>(keys)));
        processor.setJWTClaimsSetVerifier(expected);
        try {
            JWTClaimsSet claims = processor.process(jwt, null);
            // Nimbus takes a claim whose value is null as present.
            if (claims.getExpirationTime() == null
                    || claims.getIssueTime() == null
                    || requireNonNullElse(claims.getSubject(), "").isBlank()) {
                throw refused("it lacks sub, iat or exp");
            }
            return claims;
        } catch (BadJOSEException | JOSEException e) {
            throw refused(String.valueOf(e.getMessage()));
        }
    }
}
