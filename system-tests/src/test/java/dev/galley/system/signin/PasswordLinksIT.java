package dev.galley.system.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Concurrently;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.User;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@SystemTest
class PasswordLinksIT {

    private static final String PASSWORD = "a few plain words";

    private final Galley galley;
    private final ScriptlessBrowser browser;
    private final String name = "invited-" + UUID.randomUUID();
    private final String email = name + "@example.org";

    PasswordLinksIT(Galley galley) {
        this.galley = galley;
        this.browser = new ScriptlessBrowser(galley);
    }

    @Test
    void anInvitationSurvivesBeingLookedAtAndMistakesAndWorksOnce() {
        createUser();
        String link = linkTo(email, "invited");

        assertThat(browser.get(link).expect(200).body()).contains(name);
        assertThat(browser.choosePassword(link, "short").expect(422).body()).contains("12 to 200 characters");
        assertThat(browser.choosePassword(link, email).expect(422).body()).contains("must not be the username");
        assertThat(browser.post(link, Map.of("password", PASSWORD, "repeated", "other"))
                        .expect(422)
                        .body())
                .contains("differ");
        browser.choosePassword(link, PASSWORD).expect(303);

        assertThat(browser.isSignedIn()).isTrue();
        browser.get(link).expect(410);
        browser.choosePassword(link, PASSWORD + " more").expect(410);
        new ScriptlessBrowser(galley).signIn(name, PASSWORD).expect(303);
    }

    @Test
    void ofThoseWhoUseALinkAtOnceOneSucceeds() {
        createUser();
        String link = linkTo(email, "invited");

        List<Response> uses =
                Concurrently.call(4, each -> new ScriptlessBrowser(galley).choosePassword(link, PASSWORD + each));

        assertThat(uses).map(Response::status).containsExactlyInAnyOrder(303, 410, 410, 410);
    }

    @Test
    void anInvitationExpiresAfterAWeek() {
        createUser();
        String link = linkTo(email, "invited");
        browser.get(link).expect(200);

        ServiceDatabase.articles(galley)
                .run("update password_links set expires_at = expires_at - interval '169 hours' where owner = ?", name);

        assertThat(browser.choosePassword(link, PASSWORD).expect(410).body()).contains("has ended");
    }

    @Test
    void correctingAnAddressTakesTheLinkFromTheWrongOne() {
        createUser();
        String misdirected = linkTo(email, "invited");

        galley.admin()
                .patch("/users/" + name, Map.of("email", "right-" + email))
                .expect(200);
        galley.admin().post("/users/" + name + "/invitation").expect(200);

        browser.get(misdirected).expect(410);
        browser.get(linkTo("right-" + email, "invited")).expect(200);
    }

    @Test
    void aResetEndsSessionsAndEveryOtherLink() {
        createUser();
        String invitation = linkTo(email, "invited");
        galley.admin()
                .put("/users/" + name + "/password", Map.of("password", PASSWORD))
                .expect(204);
        browser.get(invitation).expect(410);
        browser.signIn(name, PASSWORD).expect(303);
        ScriptlessBrowser forgetful = new ScriptlessBrowser(galley);

        forgetful.post("/password", Map.of("username", email)).expect(303);
        String link = linkTo(email, "reset");
        assertThat(browser.isSignedIn()).isTrue();
        forgetful.choosePassword(link, PASSWORD + " anew").expect(303);

        assertThat(browser.isSignedIn()).isFalse();
        browser.signIn(name, PASSWORD).expect(422);
    }

    @Test
    void askingForResetsFloodsNoMailboxAndTellsNothing() {
        User user = galley.newUser("author");
        var unknown = browser.post("/password", Map.of("username", name))
                .expect(303)
                .raw()
                .headers();

        for (int request = 0; request < 4; request++) {
            assertThat(browser.post("/password", Map.of("username", user.username()))
                            .expect(303)
                            .raw()
                            .headers())
                    .isEqualTo(unknown);
        }

        galley.admin().post("/users/" + user.username() + "/invitation").expect(200);
        try (Topic users = galley.topic("galley.users.v1")) {
            assertThat(users.await(user.get("/me").id(), "dev.galley.user.invited").stream()
                            .map(event -> event.version() + " " + event.type())
                            .distinct())
                    .containsExactly(
                            "1 dev.galley.user.created",
                            "2 dev.galley.user.token-issued",
                            "3 dev.galley.user.reset-requested",
                            "4 dev.galley.user.reset-requested",
                            "5 dev.galley.user.reset-requested",
                            "6 dev.galley.user.invited");
        }
    }

    @Test
    void noEventLogOrTableHoldsALinkAPasswordOrASession() {
        String id = createUser();
        String link = linkTo(email, "invited");
        String[] secrets = {link.substring(link.lastIndexOf('/') + 1), "secret " + UUID.randomUUID()};
        assertThat(ServiceDatabase.articles(galley)
                        .run("select * from password_links")
                        .toString())
                .contains(email)
                .doesNotContain(secrets);
        browser.choosePassword(link, secrets[1]).expect(303);

        try (Topic users = galley.topic("galley.users.v1")) {
            assertThat(users.await(id, "dev.galley.user.invited").toString())
                    .contains(email)
                    .doesNotContain(secrets);
        }
        assertThat(ServiceDatabase.articles(galley)
                        .run(
                                "select p::text as password, s::text as session from passwords p join sessions s using (owner)")
                        .toString())
                .contains(name, "$argon2id$")
                .doesNotContain(secrets)
                .doesNotContain(browser.cookie("session"));
        assertThat(ServiceDatabase.notifications(galley)
                        .run("select * from deliveries where address = ?", email)
                        .toString())
                .contains(email)
                .doesNotContain(secrets);
        assertThat(galley.read("logs/article-service.log") + galley.read("logs/notification-service.log"))
                .doesNotContain(secrets);
    }

    @Test
    void aUserIsToldOfEachWayIntoTheirAccountThatAnAdminMakes() {
        User user = galley.newUser("author");
        galley.setNewPassword(user);
        galley.admin()
                .patch("/users/" + user.username(), Map.of("email", email))
                .expect(200);

        assertThat(linkTo(user.email(), "API token")).endsWith("/settings/tokens");
        assertThat(linkTo(user.email(), "password was set")).endsWith("/password");
        assertThat(galley.mailbox().await(user.email(), "another address").text())
                .contains("admin changed", user.username(), email);
    }

    private String createUser() {
        return galley.admin()
                .post("/users", Map.of("username", name, "email", email, "roles", List.of("author")))
                .expect(201)
                .id();
    }

    private String linkTo(String address, String inSubject) {
        return galley.mailbox().await(address, inSubject).links().get(0);
    }
}
