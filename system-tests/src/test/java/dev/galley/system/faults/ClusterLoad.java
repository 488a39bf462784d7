package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.system.harness.ClusterGalley;
import dev.galley.system.harness.Galley;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * The fault test's writers and audit, for {@code deploy/test-kubernetes}, which causes the faults and runs this in a pod.
 *
 * <p>The writers work until the input ends. Each line of input names a service or server that was killed, or is empty.
 * It is answered with the number of changes so far, once the writers have made some more. At the end the audit's report
 * is printed, and the status is 1 if it has a violation.
 */
public final class ClusterLoad {
    /** Leaves most of two cores to the pods that are starting. */
    private static final int CHANGES_PER_ROUND = 3;

    private static final int SECONDS_BETWEEN_ROUNDS = 2;
    private static final int CHANGES_BEFORE_AN_ANSWER = 12;
    private static final byte[] FOUND_PDF = Pdfs.withPages(1);

    private final ClusterGalley cluster;
    private final Galley galley;
    private final AuditedWorkload workload;
    private final AuditReport report;

    private ClusterLoad(ClusterGalley cluster) {
        this.cluster = cluster;
        this.galley = cluster.galley();
        this.workload = new AuditedWorkload(galley, List.of(galley.url()));
        this.report = workload.report();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        var load = new ClusterLoad(new ClusterGalley());
        load.writeUntilTheInputEnds();
        AuditReport report = load.audit();
        System.out.println(report);
        System.exit(report.violations().isEmpty() ? 0 : 1);
    }

    private void writeUntilTheInputEnds() throws IOException, InterruptedException {
        var writers = new WriteLoad(workload, FaultRun.chosenSeed());
        ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
        everyRound(timer, () -> writers.allow(CHANGES_PER_ROUND));
        everyRound(timer, this::askTheOtherServices);
        try (var input = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
            for (String killed = input.readLine(); killed != null; killed = input.readLine()) {
                if (!killed.isEmpty()) {
                    MailAudit.allowForFaultOf(killed, report);
                }
                System.out.println(awaitMoreChanges());
            }
        } finally {
            timer.shutdown();
            if (!timer.awaitTermination(6, TimeUnit.MINUTES)) {
                report.add(Violation.WORK_NEVER_FINISHED, "the last requests");
            }
            writers.finish();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure goes into the report.
    private void everyRound(ScheduledExecutorService timer, Runnable task) {
        Runnable reported = () -> {
            try {
                task.run();
            } catch (RuntimeException | AssertionError failure) {
                report.add(Violation.WORK_NEVER_FINISHED, failure.toString());
            }
        };
        timer.scheduleWithFixedDelay(reported, 0, SECONDS_BETWEEN_ROUNDS, TimeUnit.SECONDS);
    }

    /** No writer's request needs an answer from watermark-service or notification-service. These two do. */
    private void askTheOtherServices() {
        var client = new RetryingClient(List.of(galley.url()), report);
        client.upload(Team.of(galley).editor(), "/traces", Form.withFile("found.pdf", FOUND_PDF))
                .expect(200);
        client.get(galley.admin(), "/deliveries?limit=1").expect(200);
        report.count("requests that another service answered", 2);
    }

    private long awaitMoreChanges() {
        long goal = report.countOf("changes") + CHANGES_BEFORE_AN_ANSWER;
        return eventually("the writers make more changes")
                .atMost(Duration.ofMinutes(5))
                .until(() -> report.countOf("changes"), changes -> changes >= goal);
    }

    /** The mail stays in Mailpit until now, so that a mail which its pod loses is missed. */
    private AuditReport audit() {
        workload.awaitIdle();
        cluster.collectMail();
        return workload.auditIdleSystem();
    }
}
