package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Form;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Team;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** These replicas take a share of the system's work while they run, so all are gone before the next class begins. */
@SystemTest
@TestMethodOrder(OrderAnnotation.class)
class RehearsalIT {

    private static final List<Rehearsal> STARTED = new ArrayList<>();

    private final Galley galley;

    RehearsalIT(Galley galley) {
        this.galley = galley;
    }

    @AfterEach
    void stop() {
        STARTED.forEach(Rehearsal::askToStop);
    }

    @AfterAll
    static void awaitTheirEnd() {
        STARTED.forEach(Rehearsal::awaitEnd);
    }

    @Test
    void composesServicesPassTheirHealthChecksAndReachEachOther() throws IOException {
        var compose = new Compose();
        Rehearsal rehearsal = startAndProbe(compose, new SharedServers(galley));

        assertTheyWorkTogether(rehearsal, compose);
        assertThat(runTheImagesProbe(rehearsal, "/q/health/ready")).isZero();
        assertThat(runTheImagesProbe(rehearsal, "/q/health/unknown")).isOne();
    }

    @Test
    void theTrialsServicesPassTheirProbesAndReachEachOther() throws IOException {
        var trial = new Overlay("trial");

        assertTheyWorkTogether(startAndProbe(trial, new SharedServers(galley)), trial);
    }

    /** Last, so that the others have stopped by its end. */
    @Test
    @Order(Order.DEFAULT + 1)
    void productionsServicesPassTheirProbesAndUseTheirDatabasesOverTls(@TempDir Path folder)
            throws IOException, GeneralSecurityException {
        var production = new Overlay("production");
        try (var servers = new OutsideServers(galley, folder)) {
            Rehearsal rehearsal = startAndProbe(production, servers);

            assertThat(galley.admin()
                            .get(api(rehearsal, production) + "/deliveries")
                            .expect(200)
                            .items())
                    .isEmpty();
            // They are in no consumer group, and would wait for Kafka before they stop.
            rehearsal.kill();
        }
    }

    private Rehearsal startAndProbe(Setup setup, StandIns standIns) throws IOException {
        var rehearsal = new Rehearsal(setup, galley, standIns);
        STARTED.add(rehearsal);
        rehearsal.start();
        for (Setup.Workload workload : setup.workloads()) {
            for (Setup.Probe probe : workload.probes()) {
                assertThat(probe.port()).hasToString(workload.variables().get("QUARKUS_MANAGEMENT_PORT"));
                rehearsal.awaitSuccess(workload.service(), probe);
            }
        }
        return rehearsal;
    }

    /** One request each for the database and the bucket, for watermark-service, and for notification-service. */
    private void assertTheyWorkTogether(Rehearsal rehearsal, Setup setup) {
        String api = api(rehearsal, setup);
        Team team = Team.of(galley);
        String files = api + team.article("draft") + "/files";

        String file = team.author()
                .upload(files, Form.withFile("tables.pdf", Pdfs.withPages(1)))
                .expect(201)
                .id();
        byte[] marked = team.author()
                .getWhenReady(api + "/files/" + file + "/content")
                .expect(200)
                .bytes();

        assertThat(Pdfs.pageTexts(marked)).singleElement().asString().contains("DRAFT");
        team.editor()
                .upload(api + "/traces", Form.withFile("found.pdf", marked))
                .expect(200);
        galley.admin().get(api + "/deliveries?limit=1").expect(200);
    }

    private static String api(Rehearsal rehearsal, Setup setup) {
        int port = setup.listenerAt("article-service", 8080).orElseThrow();
        return rehearsal.url("article-service", port) + "/api/v1";
    }

    private static int runTheImagesProbe(Rehearsal rehearsal, String path) {
        var command =
                new ProcessBuilder(Launcher.HOME.resolve("deploy/images/probe").toString(), path);
        command.environment().putAll(rehearsal.environmentOf("article-service"));
        try (var probe = new Launcher(command)) {
            return probe.awaitExit();
        }
    }
}
