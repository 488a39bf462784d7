package dev.galley.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.local.servers.ServerProvider;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Nothing here looks for Docker. */
class ContainerServersTest {

    @Test
    void theLauncherPrefersTheseServersWhenTheyAreOnItsClassPath() {
        assertThat(ServerProvider.find()).isInstanceOf(ContainerServers.class);
    }

    @Test
    void theImagesAreThoseOfCompose() {
        assertThat(Path.of("../../docker-compose.yml"))
                .content()
                .contains(
                        PostgresContainer.IMAGE + "\n",
                        KafkaContainer.IMAGE + "\n",
                        S3Container.IMAGE + "\n",
                        MailpitContainer.IMAGE + "\n");
    }
}
