package dev.galley.system.faults;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import dev.galley.testing.Concurrently;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Puts a second replica beside each service, injects faults under load, and audits the outcome. The seed fixes the
 * order of the faults and the steps of each article, but not how they interleave.
 */
record FaultRun(long seed, int faults, int changesPerFault, Duration interval) {

    static long chosenSeed() {
        return Long.getLong("galley.seed", 1);
    }

    /** {@code settings} are those that the Galley was started with. */
    AuditReport runAgainst(Galley galley, Map<String, String> settings) {
        List<Replica> replicas = Concurrently.call(
                FaultInjector.SERVICES.size(),
                number -> new Replica(galley, FaultInjector.SERVICES.get(number), settings));
        try {
            AuditedWorkload workload = new AuditedWorkload(
                    galley, List.of(galley.url(), replicas.get(0).url()));
            Instant start = Instant.now();
            injectFaults(new FaultInjector(galley, replicas, seed, workload.report()), new WriteLoad(workload, seed));
            workload.report()
                    .count(
                            "seconds of load",
                            Duration.between(start, Instant.now()).toSeconds());
            return workload.audit();
        } finally {
            replicas.forEach(Replica::askToStop);
            replicas.forEach(Replica::close);
        }
    }

    private void injectFaults(FaultInjector injector, WriteLoad load) {
        try {
            for (int fault = 0; fault < faults; fault++) {
                Instant next = Instant.now().plus(interval);
                injector.injectNext(() -> load.allow(changesPerFault));
                FaultInjector.pause(Duration.between(Instant.now(), next));
            }
        } finally {
            load.finish();
            injector.awaitRecovery();
        }
    }
}
