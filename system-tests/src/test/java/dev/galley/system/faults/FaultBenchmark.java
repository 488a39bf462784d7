package dev.galley.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The long run, on a Galley of its own: {@code benchmarks/faults}. Its data folder is kept, for the logs. */
class FaultBenchmark {

    /** These processes do not live long enough to repay the optimising compiler. */
    private static final Map<String, String> SETTINGS = Map.of("GALLEY_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");

    @Test
    void noPromiseIsBrokenInAHundredFaultsAndTenThousandChanges() throws IOException {
        FaultRun run = new FaultRun(FaultRun.chosenSeed(), 105, 100, Duration.ofSeconds(5));
        Path data = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "faults-");
        System.out.println("RESULT Seed " + run.seed() + ", with the logs in " + data.resolve("logs"));

        try (Galley galley = Galley.start(data, SETTINGS)) {
            AuditReport report = run.runAgainst(galley, Map.of());

            report.lines().forEach(line -> System.out.println("RESULT " + line));
            assertThat(report.violations()).isEmpty();
            assertThat(report.countOf("changes")).isGreaterThanOrEqualTo(10_000);
        }
    }
}
