package dev.galley.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ClassOrder;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Keeps both cores busy, so it runs late, when the tests on the other thread have ended. */
@SystemTest
@Order(ClassOrder.AFTER_BUSY)
class FaultsIT {

    @Test
    void noPromiseIsBrokenWhileEveryServiceAndServerIsKilledUnderLoad(Galley galley) {
        FaultRun run = new FaultRun(FaultRun.chosenSeed(), FaultInjector.DISTINCT_FAULTS, 40, Duration.ofSeconds(2));

        AuditReport report = run.runAgainst(galley, Map.of("GALLEY_MAIL_WATCH", Galley.WATCH_ADDRESS));

        System.out.println(report);
        assertThat(report.violations()).as("%s%n%s%n", run, report).isEmpty();
        assertThat(report.countOf("changes")).isGreaterThan(500);
        assertThat(report.countOf("files and copies read at the end")).isPositive();
    }
}
