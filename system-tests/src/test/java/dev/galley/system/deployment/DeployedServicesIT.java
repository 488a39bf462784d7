package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Checkout;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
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
class DeployedServicesIT {

    private static final List<DeployedServices> STARTED = new ArrayList<>();

    private final Galley galley;

    DeployedServicesIT(Galley galley) {
        this.galley = galley;
    }

    @AfterEach
    void stop() {
        STARTED.forEach(DeployedServices::askToStop);
    }

    @AfterAll
    static void awaitTheirEnd() {
        STARTED.forEach(DeployedServices::awaitEnd);
    }

    @Test
    void composesServicesPassTheirHealthChecksAndReachEachOther() throws IOException {
        var compose = new ComposeFile();
        DeployedServices services = startAndProbe(compose, new SharedServers(galley));

        assertTheyWorkTogether(services, compose);
        assertThat(runTheImagesProbe(services, "/q/health/ready")).isZero();
        assertThat(runTheImagesProbe(services, "/q/health/unknown")).isOne();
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
        try (var servers = new TlsServers(galley, folder)) {
            DeployedServices services = startAndProbe(production, servers);

            assertThat(galley.admin()
                            .get(api(services, production) + "/deliveries")
                            .expect(200)
                            .items())
                    .isEmpty();
            // They are in no consumer group, and would wait for Kafka before they stop.
            services.kill();
        }
    }

    private DeployedServices startAndProbe(DeploymentDefinition deployment, Substitutes substitutes)
            throws IOException {
        var services = new DeployedServices(deployment, galley, substitutes);
        STARTED.add(services);
        services.start();
        for (DeploymentDefinition.Workload workload : deployment.workloads()) {
            for (DeploymentDefinition.Probe probe : workload.probes()) {
                assertThat(probe.port()).hasToString(workload.variables().get("QUARKUS_MANAGEMENT_PORT"));
                services.awaitSuccess(workload.service(), probe);
            }
        }
        return services;
    }

    /** One request each for the database and the bucket, for watermark-service, and for notification-service. */
    private void assertTheyWorkTogether(DeployedServices services, DeploymentDefinition deployment) {
        String api = api(services, deployment);
        Team team = Team.of(galley);
        String files = api + team.articleIn("draft") + "/files";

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

    private static String api(DeployedServices services, DeploymentDefinition deployment) {
        int port = deployment.listenerAt("article-service", 8080).orElseThrow();
        return services.url("article-service", port) + "/api/v1";
    }

    private static int runTheImagesProbe(DeployedServices services, String path) {
        var command =
                new ProcessBuilder(Checkout.ROOT.resolve("deploy/images/probe").toString(), path);
        command.environment().putAll(services.environmentOf("article-service"));
        try (var probe = new ChildProcess(command)) {
            return probe.awaitExit();
        }
    }
}
