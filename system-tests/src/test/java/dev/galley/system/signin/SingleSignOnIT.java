package dev.galley.system.signin;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.signin.SingleSignOnChecks.Installation;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.User;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** One replica, with a provider and without passwords, serves all subjects. It starts while the provider is down. */
@SystemTest
class SingleSignOnIT {

    private static final MockOidcProvider PROVIDER = new MockOidcProvider();

    private static Replica replica;
    private static User localUser;
    private static AnswersWhileProviderIsDown answersWhileProviderIsDown;

    /** The answers to a token of Galley's, to one of the provider's, and to a browser. */
    private record AnswersWhileProviderIsDown(Response toGalleyToken, Response toProviderToken, Response toBrowser) {}

    private final Galley galley;

    SingleSignOnIT(Galley galley) {
        this.galley = galley;
    }

    @BeforeAll
    static void startTheReplica(Galley galley) {
        localUser = galley.newUser("author");
        ScriptlessBrowser.signedIn(galley, localUser, galley.setNewPassword(localUser));
        ServiceDatabase.articles(galley)
                .run("update sessions set seen_at = seen_at - interval '1 day' where owner = ?", localUser.username());
        replica = new Replica(galley, PROVIDER.settings());
        Client newcomer = galley.withToken(PROVIDER.accessToken(MockOidcProvider.newUserClaims("interns"), Map.of()));
        String me = replica.url() + "/api/v1/me";
        answersWhileProviderIsDown = new AnswersWhileProviderIsDown(
                replica.as(localUser).get("/me"),
                newcomer.get(me),
                new ScriptlessBrowser(galley).at(replica.url()).get("/sign-in/oidc"));
        PROVIDER.start();
        eventually("the provider is found").until(() -> newcomer.get(me).status() == 200);
    }

    @AfterAll
    static void stop() {
        replica.close();
        PROVIDER.close();
    }

    @Test
    void aProviderThatIsDownHoldsUpOnlyThoseWhoNeedIt() {
        answersWhileProviderIsDown.toGalleyToken().expect(200);
        answersWhileProviderIsDown.toProviderToken().expectProblem(503, "provider");
        assertThat(answersWhileProviderIsDown.toBrowser().expect(503).body()).contains("provider is not answering");
    }

    @Test
    void aReplicaForgetsEndedSessionsAsItStarts() {
        eventually("the session is gone")
                .until(() ->
                        ServiceDatabase.articles(galley).count("sessions where owner = ?", localUser.username()) == 0);
    }

    @Nested
    class Tokens extends ProviderTokenChecks {
        Tokens() {
            super(installation());
        }
    }

    @Nested
    class Accounts extends ProviderAccountChecks {
        Accounts() {
            super(installation());
        }
    }

    @Nested
    class Passwords extends NoPasswordChecks {
        Passwords() {
            super(installation());
        }
    }

    private Installation installation() {
        return new Installation(galley, replica, PROVIDER, localUser);
    }
}
