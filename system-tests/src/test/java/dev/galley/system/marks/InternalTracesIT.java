package dev.galley.system.marks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Client;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import dev.galley.system.harness.SystemTest;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;

@SystemTest
class InternalTracesIT {

    @Test
    void onlyTheServiceSecretOpensTheLookUp(Galley galley) {
        trace(galley, galley.anonymous(), Pdfs.withPages(1)).expect(401);
        trace(galley, galley.admin(), Pdfs.withPages(1)).expect(401);
    }

    @Test
    void anUnmarkedOrEmptyFileHasNoCodes(Galley galley) {
        Client service = galley.withToken(galley.read("secrets/service-secret"));

        assertThat(trace(galley, service, Pdfs.withPages(1)).expect(200).body()).isEqualTo("{\"codes\":[]}");
        assertThat(trace(galley, service, new byte[0]).expect(200).body()).isEqualTo("{\"codes\":[]}");
    }

    private static Response trace(Galley galley, Client caller, byte[] file) {
        String url = "http://" + galley.endpoint("watermark-service") + "/internal/traces";
        return caller.send("POST", url, "application/octet-stream", BodyPublishers.ofByteArray(file));
    }
}
