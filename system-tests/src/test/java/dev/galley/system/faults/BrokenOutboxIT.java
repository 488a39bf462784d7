package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Shows that the audit of {@link FaultsIT} can fail, by tampering with the database behind Galley's back. */
@SystemTest
@Order(1)
class BrokenOutboxIT {

    private final ServiceDatabase database;
    private final AuditedWorkload workload;
    private final ArticleDriver driver;

    BrokenOutboxIT(Galley galley) {
        database = ServiceDatabase.articles(galley);
        workload = new AuditedWorkload(galley, List.of(galley.url()));
        driver = workload.newArticle(1);
    }

    @Test
    void anOutboxThatDropsRowsCostsEventsAMarkAndAMail() {
        driver.upload();

        withTrigger("delete from outbox where id = new.id", driver::submit);

        assertFound(
                Map.of(Violation.EVENTS_MISSING, 2, Violation.MARKS_MISSING_OR_STALE, 1, Violation.MAILS_MISSING, 1));
    }

    @Test
    void anOutboxThatHoldsARowBackPutsItsEventOutOfOrder() {
        withTrigger("update outbox set lane = 'held' where id = new.id", driver::edit);
        driver.edit();
        eventually("the later event has left").until(() -> database.count("outbox where lane <> 'held'") == 0);
        database.run("update outbox set lane = 'prompt' where lane = 'held'");

        assertFound(Map.of(Violation.EVENTS_OUT_OF_ORDER, 1));
    }

    @Test
    void anOutboxThatInventsRowsGivesAnEventWithoutAChangeAndASecondMail() {
        withTrigger("""
                insert into outbox (id, lane, topic, type, aggregate_id, happened_at, data)
                values (gen_random_uuid(), new.lane, new.topic, new.type, new.aggregate_id, new.happened_at, new.data)
                """, driver::submit);

        assertFound(Map.of(Violation.EVENTS_WITHOUT_A_CHANGE, 1, Violation.MAILS_REPEATED_UNDER_A_NEW_ID, 1));
    }

    @Test
    void anEditThatIsUndoneCountsAsLost() {
        driver.edit();

        database.run("update articles set content = '' where owner = ?", workload.runTag());

        assertFound(Map.of(Violation.ACKNOWLEDGED_CHANGES_LOST, 1));
    }

    /** Runs the statement for each of the workload's rows that the step writes to the outbox. */
    private void withTrigger(String statement, Runnable step) {
        database.run("""
                create function tamper() returns trigger language plpgsql as $$ begin %s; return null; end $$;
                create trigger tamper after insert on outbox for each row
                    when (pg_trigger_depth() = 0 and strpos(new.data, '%s') > 0) execute function tamper()
                """.formatted(statement, workload.runTag()));
        try {
            step.run();
        } finally {
            database.run("drop function tamper cascade");
        }
    }

    private void assertFound(Map<Violation, Integer> violations) {
        AuditReport report = workload.audit();
        assertThat(report.violations()).as("%s", report).isEqualTo(violations);
    }
}
