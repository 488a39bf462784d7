package dev.galley.system.delivery;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@SystemTest
class WebhooksIT {

    @Test
    void aRefusedRequestIsLoggedAndRetriedByHandUnderTheSameId(Galley galley) throws IOException {
        Team team = Team.of(galley);
        AtomicInteger status = new AtomicInteger(410);
        List<String> received = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            received.add(exchange.getRequestHeaders().getFirst("webhook-id") + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(status.get(), -1);
            exchange.close();
        });
        receiver.start();
        Map<String, Object> wanted = Map.of(
                "url",
                "http://127.0.0.1:" + receiver.getAddress().getPort(),
                "types",
                List.of("dev.galley.article.drafted"));
        Client admin = galley.admin().with("Idempotency-Key", UUID.randomUUID().toString());
        Response webhook = admin.post("/webhooks", wanted).expect(201);
        try {
            assertThat(admin.post("/webhooks", wanted).text("/secret"))
                    .startsWith("whsec_")
                    .isEqualTo(webhook.text("/secret"));
            assertThat(admin.get("/webhooks").body()).contains(webhook.id()).doesNotContain("whsec_");

            String article = team.articleIn("draft").replace("/articles/", "");
            String log = "/deliveries?channel=webhook&articleId=" + article + "&recipient=" + webhook.id();
            JsonNode failed = awaitEntry(team.editor(), log + "&state=failed");
            assertThat(failed.get("lastError").asText()).contains("410");
            assertThat(failed.at("/event/type").asText()).isEqualTo("dev.galley.article.drafted");

            status.set(204);
            String id = failed.get("id").asText();
            team.editor().post("/deliveries/" + id + "/retry").expect(200);

            assertThat(awaitEntry(team.editor(), log + "&state=sent")
                            .get("attempts")
                            .asInt())
                    .isEqualTo(2);
            assertThat(received)
                    .filteredOn(request -> request.contains(article))
                    .hasSize(2)
                    .allMatch(request -> request.startsWith(id));
            team.editor().post("/deliveries/" + id + "/retry").expectProblem(409, "is sent");
        } finally {
            galley.admin().delete("/webhooks/" + webhook.id()).expect(204);
            receiver.stop(0);
        }
    }

    static JsonNode awaitEntry(Client reader, String log) {
        return eventually(log)
                .until(() -> reader.get(log).expect(200).items(), entries -> !entries.isEmpty())
                .get(0);
    }
}
