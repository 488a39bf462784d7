package dev.galley.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * During an upgrade, old replicas go on working with what the first new one has done to the databases. The changes stay,
 * so {@link RestartIT} starts this release on them too.
 */
@SystemTest
@Order(Integer.MAX_VALUE - 1)
class NewerSchemaIT {

    @BeforeAll
    static void migrate(Galley galley) {
        galley.launcher();
        // Both drivers keep a statement prepared once it has been used a few times.
        Concurrently.call(6, each -> release(galley));
        for (ServiceDatabase database :
                List.of(ServiceDatabase.articles(galley), ServiceDatabase.notifications(galley))) {
            database.run("select tablename from pg_tables where schemaname = 'public' and tablename not like 'flyway%'")
                    .forEach(table ->
                            database.run("alter table " + table.get("tablename") + " add column added_later text"));
            database.run("""
                    insert into flyway_schema_history
                    values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, current_user, now(), 0, true)
                    """);
        }
    }

    @Test
    void newColumnsDisturbNoRequestAndNoMail(Galley galley) {
        assertThat(Concurrently.call(6, each -> release(galley)))
                .allSatisfy(copy -> assertThat(Pdfs.pageTexts(copy)).allMatch(page -> page.contains("Reader")));
    }

    @Test
    void anEventOfANewTypeIsRelayed(Galley galley) {
        String key = UUID.randomUUID().toString();

        ServiceDatabase.articles(galley).run("""
                insert into outbox (id, lane, topic, type, aggregate_id, happened_at, data)
                values (gen_random_uuid(), 'prompt', 'galley.articles.v1', 'dev.galley.article.archived', ?::uuid, now(), '{}')
                """, key);

        try (Topic topic = galley.topic("galley.articles.v1")) {
            assertThat(topic.await(key, "dev.galley.article.archived")).hasSize(1);
        }
    }

    /** Takes an article to a recipient, and gives their copy. */
    private static byte[] release(Galley galley) {
        Team team = Team.of(galley);
        ArticleWithFile article = team.articleWithFile("scheduled");
        Recipient recipient = Recipient.named("Reader");
        Recipient.addAll(team, article, recipient);
        byte[] copy = recipient.downloadCopy(galley, article).expect(200).bytes();
        List.of(
                        article.path() + "/recipients",
                        article.path() + "/files",
                        "/articles?limit=1",
                        "/deliveries?limit=1",
                        "/webhooks")
                .forEach(list -> galley.admin().get(list).expect(200));
        return copy;
    }
}
