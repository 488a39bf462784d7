package dev.galley.system.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SystemTest
class HandOverIT {

    @Test
    void aHandOverKeepsThePublicCopyOfAFileAndItsLink(Galley galley) {
        User leaver = galley.newUser("author");
        User successor = galley.newUser("author");
        String link =
                Team.of(galley).withAuthor(leaver).articleWithFile("published").filePath() + "/content";
        byte[] publicCopy = galley.anonymous().getWhenReady(link).expect(200).bytes();

        galley.admin()
                .post("/users/" + leaver.username() + "/hand-over", Map.of("to", successor.username()))
                .expect(200);

        assertThat(galley.anonymous().get(link).expect(200).bytes()).isEqualTo(publicCopy);
    }
}
