package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Team;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Idempotency keys and deliveries are kept only for a time. The tests make rows older and restart a service, which
 * deletes expired rows as it starts.
 */
@SystemTest
class RetentionIT {

    private static final Map<String, String> DRAFT = Map.of("title", "Forgotten in time");

    @Test
    void anOldIdempotencyKeyIsDeletedAndARecentOneIsNot(Galley galley) {
        ServiceDatabase database = ServiceDatabase.articles(galley);
        Client old = Team.of(galley).author().with("Idempotency-Key", Team.uniqueWord());
        Client recent = Team.of(galley).author().with("Idempotency-Key", Team.uniqueWord());
        String first = old.post("/articles", DRAFT).expect(201).id();
        database.run("update answers set answered_at = now() - interval '25 hours'");
        String second = recent.post("/articles", DRAFT).expect(201).id();

        galley.killAndAwaitRestart("article-service");

        eventually("the old answers are gone").until(() -> database.count("answers") == 1);
        assertThat(old.post("/articles", DRAFT).expect(201).id()).isNotEqualTo(first);
        assertThat(recent.post("/articles", DRAFT).expect(201).id()).isEqualTo(second);
    }

    @Test
    void oldDeliveriesAreDeletedAndRecentOnesAreNot(Galley galley) {
        ServiceDatabase database = ServiceDatabase.notifications(galley);
        String old = invite(galley);
        String recent = invite(galley);
        eventually("both invitations are sent")
                .until(() -> database.count(
                                "deliveries where state = 'sent' and aggregate_id in (?::uuid, ?::uuid)", old, recent)
                        == 2);
        database.run(
                "update deliveries set finished_at = now() - interval '121 days' where aggregate_id = ?::uuid", old);
        database.run("update recipient_versions set seen_at = now() - interval '121 days' where id = ?::uuid", old);

        galley.killAndAwaitRestart("notification-service");

        for (String rows :
                List.of("deliveries where aggregate_id = ?::uuid", "recipient_versions where id = ?::uuid")) {
            eventually("no " + rows).until(() -> database.count(rows, old) == 0);
            assertThat(database.count(rows, recent)).as(rows).isPositive();
        }
    }

    private static String invite(Galley galley) {
        Team team = Team.of(galley);
        Map<String, String> recipient = Map.of("name", "Reader", "email", Team.uniqueWord() + "@example.org");
        return team.editor()
                .post(team.articleIn("reviewed") + "/recipients", Map.of("recipients", List.of(recipient)))
                .expect(201)
                .text("/items/0/id");
    }
}
