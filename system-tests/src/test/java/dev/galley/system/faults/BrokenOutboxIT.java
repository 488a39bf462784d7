package dev.galley.system.faults;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Shows that the audit of {@link FaultsIT} can fail, by tampering with the database behind Galley's back. */
@SystemTest
@Order(1)
class BrokenOutboxIT {

    private final Sql database;
    private final Trial trial;
    private final Story story;

    BrokenOutboxIT(Galley galley) {
        database = Sql.articles(galley);
        trial = new Trial(galley, List.of(galley.url()));
        story = trial.begin(1);
    }

    @Test
    void anOutboxThatSwallowsRowsCostsEventsAMarkAndAMail() {
        story.upload();

        withTrigger("delete from outbox where id = new.id", story::submit);

        assertFound(Map.of(Breach.EVENTS_MISSING, 2, Breach.MARKS_MISSING_OR_STALE, 1, Breach.MAILS_MISSING, 1));
    }

    @Test
    void anOutboxThatHoldsARowBackPutsItsEventOutOfOrder() {
        withTrigger("update outbox set lane = 'held' where id = new.id", story::edit);
        story.edit();
        eventually("the later event has left").until(() -> database.count("outbox where lane <> 'held'") == 0);
        database.run("update outbox set lane = 'prompt' where lane = 'held'");

        assertFound(Map.of(Breach.EVENTS_OUT_OF_ORDER, 1));
    }

    @Test
    void anOutboxThatInventsRowsGivesAnEventWithoutAChangeAndASecondMail() {
        withTrigger("""
                insert into outbox (id, lane, topic, type, aggregate_id, happened_at, data)
                values (gen_random_uuid(), new.lane, new.topic, new.type, new.aggregate_id, new.happened_at, new.data)
                """, story::submit);

        assertFound(Map.of(Breach.EVENTS_WITHOUT_A_CHANGE, 1, Breach.MAILS_REPEATED_UNDER_A_NEW_ID, 1));
    }

    @Test
    void anEditThatIsUndoneCountsAsLost() {
        story.edit();

        database.run("update articles set content = '' where owner = ?", trial.badge());

        assertFound(Map.of(Breach.ACKNOWLEDGED_CHANGES_LOST, 1));
    }

    /** Runs the statement for each of the trial's rows that the step writes to the outbox. */
    private void withTrigger(String statement, Runnable step) {
        database.run("""
                create function tamper() returns trigger language plpgsql as $$ begin %s; return null; end $$;
                create trigger tamper after insert on outbox for each row
                    when (pg_trigger_depth() = 0 and strpos(new.data, '%s') > 0) execute function tamper()
                """.formatted(statement, trial.badge()));
        try {
            step.run();
        } finally {
            database.run("drop function tamper cascade");
        }
    }

    private void assertFound(Map<Breach, Integer> breaches) {
        Findings findings = trial.audit();
        assertThat(findings.breaches()).as("%s", findings).isEqualTo(breaches);
    }
}
