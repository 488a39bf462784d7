package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ThrottleIT extends RouteTest {

    private static final int ALLOWED = 10;

    @Test
    void strangersRunOutOfAttemptsForAMinuteAndTheOwnerStillGetsIn() {
        User user = galley.newUser("author");
        String password = galley.setNewPassword(user);
        ScriptlessBrowser usual = ScriptlessBrowser.signedIn(galley, user, password);
        usual.post("/sign-out", Map.of()).expect(303);

        String refusal = useUpAttempts(new ScriptlessBrowser(galley), user.username());

        assertThat(refusal).contains("too many wrong passwords");
        assertThat(useUpAttempts(new ScriptlessBrowser(galley), "nobody-" + UUID.randomUUID()))
                .isEqualTo(refusal);
        usual.signIn(user.username(), password).expect(303);

        // The first minute makes sure that no attempt is earned just now.
        postponeNextAttempt(1);
        new ScriptlessBrowser(galley).signIn(user.username(), password).expect(429);
        postponeNextAttempt(-2);
        new ScriptlessBrowser(galley).signIn(user.username(), password).expect(303);
    }

    @Test
    void aBrowsersOwnCountTouchesNoOtherAndEndsWithThePassword() {
        User user = galley.newUser("author");
        String password = galley.setNewPassword(user);
        ScriptlessBrowser lost = ScriptlessBrowser.signedIn(galley, user, password);
        ScriptlessBrowser usual = ScriptlessBrowser.signedIn(galley, user, password);

        useUpAttempts(lost, user.username());
        usual.signIn(user.username(), password).expect(303);

        galley.setNewPassword(user);
        lost.signIn(user.username(), "a guess that counts as any stranger's").expect(422);
    }

    @Test
    void aWrongPasswordAnUnknownNameAndAnAccountWithoutAPasswordLookAlike() {
        User user = galley.newUser("author");
        galley.setNewPassword(user);

        assertThat(Stream.of(user.username(), galley.newUser("author").username(), "nobody-" + UUID.randomUUID())
                        .map(name -> new ScriptlessBrowser(galley)
                                .signIn(name, "a wrong guess")
                                .expect(422)
                                .body()
                                .replace(name, "NAME"))
                        .distinct())
                .singleElement()
                .asString()
                .contains("The name or the password is wrong");
    }

    /** Gives the page that says so. A slow machine earns further attempts on the way, so their number is not exact. */
    private static String useUpAttempts(ScriptlessBrowser browser, String name) {
        for (int attempt = 0; attempt < ALLOWED; attempt++) {
            browser.signIn(name, "a wrong guess").expect(422);
        }
        return Stream.generate(() -> browser.signIn(name.toUpperCase(Locale.ROOT), "a wrong guess"))
                .limit(ALLOWED / 2)
                .filter(answer -> answer.status() == 429)
                .findFirst()
                .orElseThrow()
                .body()
                .replace(name, "NAME");
    }

    private void postponeNextAttempt(int minutes) {
        galley.run("update attempts set settled_at = settled_at + make_interval(mins => ?)", minutes);
    }
}
