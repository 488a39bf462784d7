package dev.galley.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ServiceSecretsTest {

    private static final Map<String, String> SHARED = Map.of("secret", "shared");
    private static final Map<String, String> SEPARATE =
            Map.of("article-secrets", "a", "watermark-secrets", "w", "notification-secrets", "n");

    @Test
    void eachServiceIsOpenedByItsOwnSecretAndNoOther() {
        ServiceSecrets secrets = secrets(SEPARATE);

        assertThat(List.of("a", "w", "n"))
                .filteredOn(secret -> opens(secret, secrets.watermark()))
                .containsExactly("w");
        assertThat(List.of("a", "w", "n"))
                .filteredOn(secret -> opens(secret, secrets.notification()))
                .containsExactly("n");
        assertThat(secrets.article()).containsExactly("a");
    }

    @Test
    void oneSharedSecretAndThoseAcceptedWithItServeAllThree() {
        ServiceSecrets secrets = secrets(Map.of("secret", "shared", "accepted-secrets", "older,oldest"));

        assertThat(List.of(secrets.article(), secrets.watermark(), secrets.notification()))
                .containsOnly(List.of("shared", "older", "oldest"));
    }

    @Test
    void theSharedSecretsDoNotOpenAServiceThatHasItsOwn() {
        ServiceSecrets secrets =
                secrets(Map.of("secret", "shared", "accepted-secrets", "older", "notification-secrets", "n"));

        assertThat(secrets.notification()).containsExactly("n");
        assertThat(secrets.watermark()).containsExactly("shared", "older");
    }

    @Test
    void aServiceWithoutAnySecretNamesBothSettings() {
        ServiceSecrets secrets = secrets(Map.of("watermark-secrets", "w", "accepted-secrets", "older"));

        assertThatIllegalArgumentException()
                .isThrownBy(secrets::notification)
                .withMessageContainingAll("galley.service.notification-secrets", "galley.service.secret");
    }

    @Test
    void onTheWayToSeparateSecretsEachRoundWorksBesideTheNext() {
        List<ServiceSecrets> rounds = List.of(
                secrets(SHARED),
                secrets(Map.of(
                        "article-secrets",
                        "shared,a",
                        "watermark-secrets",
                        "shared,w",
                        "notification-secrets",
                        "shared,n")),
                secrets(Map.of(
                        "article-secrets",
                        "a,shared",
                        "watermark-secrets",
                        "w,shared",
                        "notification-secrets",
                        "n,shared")),
                secrets(SEPARATE));
        List<Function<ServiceSecrets, List<String>>> services =
                List.of(ServiceSecrets::article, ServiceSecrets::watermark, ServiceSecrets::notification);

        for (int round = 1; round < rounds.size(); round++) {
            for (Function<ServiceSecrets, List<String>> service : services) {
                List<String> before = service.apply(rounds.get(round - 1));
                List<String> after = service.apply(rounds.get(round));

                assertThat(after).contains(before.get(0));
                assertThat(before).contains(after.get(0));
            }
        }
    }

    private static boolean opens(String secret, List<String> accepted) {
        return new ServiceSecretVerifier(accepted).accepts("Bearer " + secret);
    }

    private static ServiceSecrets secrets(Map<String, String> settings) {
        Function<String, Optional<List<String>>> list =
                name -> Optional.ofNullable(settings.get(name)).map(value -> List.of(value.split(",")));
        return new ServiceSecrets(new Settings(
                list.apply("article-secrets"),
                list.apply("watermark-secrets"),
                list.apply("notification-secrets"),
                Optional.ofNullable(settings.get("secret")),
                list.apply("accepted-secrets")));
    }

    private record Settings(
            Optional<List<String>> articleSecrets,
            Optional<List<String>> watermarkSecrets,
            Optional<List<String>> notificationSecrets,
            Optional<String> secret,
            Optional<List<String>> acceptedSecrets)
            implements ServiceSettings {}
}
