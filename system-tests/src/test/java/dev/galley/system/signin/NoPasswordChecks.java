package dev.galley.system.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ServiceDatabase;
import dev.galley.testing.api.ScriptlessBrowser;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Where single sign-on takes the place of passwords. */
abstract class NoPasswordChecks extends SingleSignOnChecks {

    NoPasswordChecks(Installation installation) {
        super(installation);
    }

    @Test
    void anAccountOfTheProvidersGetsNoPasswordEvenWherePasswordsAreOn() {
        String name = me(userClaims).expect(200).text("/username");

        galley.admin().post("/users/" + name + "/invitation").expectProblem(409, "single sign-on");
        galley.admin()
                .put("/users/" + name + "/password", Map.of("password", "a few plain words"))
                .expectProblem(409, "single sign-on");
        new ScriptlessBrowser(galley)
                .post("/password", Map.of("username", name))
                .expect(303);

        assertThat(ServiceDatabase.articles(galley).count("password_links where owner = ?", name))
                .isZero();
    }

    @Test
    void withPasswordsOffNoneIsAskedForTakenOrMailed() {
        String name = "local-" + UUID.randomUUID();

        assertThat(browser.get("/sign-in").expect(200).body())
                .contains("Continue with Staff login")
                .doesNotContain("password");
        browser.signIn("admin", galley.read("secrets/admin-password")).expect(409);
        browser.post("/password", Map.of("username", localUser.username())).expect(409);
        galley.admin()
                .post(
                        replica.url() + "/api/v1/users",
                        Map.of("username", name, "email", name + "@example.org", "roles", List.of("author")))
                .expect(201);

        assertThat(ServiceDatabase.articles(galley)
                        .count("password_links where owner in (?, ?)", name, localUser.username()))
                .isZero();
    }
}
