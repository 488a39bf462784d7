package dev.galley.system.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.faults.Sql;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.User;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class ThrottleIT {

    private static final int ALLOWED = 10;

    private final Galley galley;

    ThrottleIT(Galley galley) {
        this.galley = galley;
    }

    @Test
    void strangersRunOutOfAttemptsForAMinuteAndTheOwnerStillGetsIn() {
        User user = galley.user("author");
        String password = galley.givePassword(user);
        Browser usual = Browser.signedIn(galley, user, password);
        usual.post("/sign-out", Map.of()).expect(303);

        String refusal = exhaust(new Browser(galley), user.username());

        assertThat(refusal).contains("too many wrong passwords");
        assertThat(exhaust(new Browser(galley), "nobody-" + UUID.randomUUID())).isEqualTo(refusal);
        usual.signIn(user.username(), password).expect(303);

        // The first minute makes sure that no attempt is earned just now.
        waitLonger(1);
        new Browser(galley).signIn(user.username(), password).expect(429);
        waitLonger(-2);
        new Browser(galley).signIn(user.username(), password).expect(303);
    }

    @Test
    void aBrowsersOwnCountTouchesNoOtherAndEndsWithThePassword() {
        User user = galley.user("author");
        String password = galley.givePassword(user);
        Browser lost = Browser.signedIn(galley, user, password);
        Browser usual = Browser.signedIn(galley, user, password);

        exhaust(lost, user.username());
        usual.signIn(user.username(), password).expect(303);

        galley.givePassword(user);
        lost.signIn(user.username(), "a guess that counts as any stranger's").expect(422);
    }

    @Test
    void aWrongPasswordAnUnknownNameAndAnAccountWithoutAPasswordLookAlike() {
        User user = galley.user("author");
        galley.givePassword(user);

        assertThat(Stream.of(user.username(), galley.user("author").username(), "nobody-" + UUID.randomUUID())
                        .map(name -> new Browser(galley)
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
    private static String exhaust(Browser browser, String name) {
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

    private void waitLonger(int minutes) {
        Sql.articles(galley).run("update attempts set settled_at = settled_at + make_interval(mins => ?)", minutes);
    }
}
