package dev.galley.system.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.ScriptlessBrowser;
import org.junit.jupiter.api.Test;

@SystemTest
class AdminPasswordIT {

    @Test
    void theAdminSignsInWithThePasswordThatTheLauncherPointsTo(Galley galley) {
        ScriptlessBrowser browser = new ScriptlessBrowser(galley);

        assertThat(galley.launcher().output())
                .anyMatch(line ->
                        line.contains(galley.url() + "/sign-in as admin") && line.endsWith("/secrets/admin-password"));

        browser.signIn("admin", galley.read("secrets/admin-password")).expect(303);

        assertThat(browser.isSignedIn()).isTrue();
    }
}
