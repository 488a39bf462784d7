package dev.galley.articles.routes;

import dev.galley.testing.api.Team;
import dev.galley.testing.events.AsyncApi;
import io.quarkus.test.common.QuarkusTestResource;
import jakarta.enterprise.inject.spi.CDI;
import org.junit.jupiter.api.AfterEach;

/**
 * A test of article-service over HTTP, on a real PostgreSQL and a real S3 server. There is no Kafka and no other
 * service, so no file is ever marked and no mail is sent: a test that needs either belongs in {@code system-tests}.
 *
 * <p>All route tests share one running service. Each makes its own articles and assumes nothing about the rest. Quarkus
 * constructs a test class more than once, so users and articles are made in a test or in {@code @BeforeEach}.
 */
@QuarkusTestResource(LocalServers.class)
abstract class RouteTest {

    private static final AsyncApi ASYNC_API = new AsyncApi();

    final RunningService galley = CDI.current().select(RunningService.class).get();

    /** Shared by all tests. A class whose tests count an author's articles sets a team with an author of its own. */
    Team team = Team.of(galley);

    @AfterEach
    void everyEventIsAsTheAsyncApiFileDescribesIt() {
        galley.takeEvents().forEach(sent -> ASYNC_API.assertDescribes(sent.topic(), sent.event()));
    }
}
