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
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** These replicas take a share of the system's work while they run, so all are gone before the next class begins. */
@SystemTest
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
        DeployedServices services = startAndProbe(new ComposeFile());

        assertTheyWorkTogether(services);
        assertThat(runTheImagesProbe(services, "/q/health/ready")).isZero();
        assertThat(runTheImagesProbe(services, "/q/health/unknown")).isOne();
    }

    private DeployedServices startAndProbe(DeploymentDefinition deployment) throws IOException {
        var services = new DeployedServices(deployment, galley.data(), galley.url(), new SharedServers(galley));
        STARTED.add(services);
        services.startAndAwaitProbes();
        return services;
    }

    /** One request each for the database and the bucket, for watermark-service, and for notification-service. */
    private void assertTheyWorkTogether(DeployedServices services) {
        String api = services.api();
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

    private static int runTheImagesProbe(DeployedServices services, String path) {
        var command =
                new ProcessBuilder(Checkout.ROOT.resolve("deploy/images/probe").toString(), path);
        command.environment().putAll(services.environmentOf("article-service"));
        try (var probe = new ChildProcess(command)) {
            return probe.awaitExit();
        }
    }
}
