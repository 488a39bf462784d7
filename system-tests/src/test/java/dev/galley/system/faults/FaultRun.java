package dev.galley.system.faults;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Puts a second replica beside each service, strikes faults under load, and audits the outcome. The seed fixes the
 * order of the faults and the steps of each story, but not how they interleave.
 */
record FaultRun(long seed, int faults, int changesPerFault, Duration interval) {

    static long chosenSeed() {
        return Long.getLong("galley.seed", 1);
    }

    /** {@code settings} are those that the Galley was started with. */
    Findings against(Galley galley, Map<String, String> settings) {
        List<Replica> replicas = Saboteur.SERVICES.parallelStream()
                .map(service -> new Replica(galley, service, settings))
                .toList();
        try {
            Trial trial =
                    new Trial(galley, List.of(galley.url(), replicas.get(0).url()));
            Instant start = Instant.now();
            strike(new Saboteur(galley, replicas, seed, trial.findings()), new Load(trial, seed));
            trial.findings()
                    .tally(
                            "seconds of load",
                            Duration.between(start, Instant.now()).toSeconds());
            return trial.audit();
        } finally {
            replicas.parallelStream().forEach(Replica::close);
        }
    }

    private void strike(Saboteur saboteur, Load load) {
        try {
            for (int fault = 0; fault < faults; fault++) {
                Instant next = Instant.now().plus(interval);
                saboteur.strike(() -> load.allow(changesPerFault));
                Saboteur.pause(Duration.between(Instant.now(), next));
            }
        } finally {
            load.finish();
            saboteur.awaitRecovery();
        }
    }
}
