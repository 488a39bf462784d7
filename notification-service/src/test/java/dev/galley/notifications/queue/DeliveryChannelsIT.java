package dev.galley.notifications.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.delivery.DeliveryChannel;
import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

/** What must hold for the application's channels together, and that no single channel can check. */
@QuarkusTest
class DeliveryChannelsIT {

    private final List<DeliveryChannel> channels;

    DeliveryChannelsIT(@All List<DeliveryChannel> channels) {
        this.channels = channels;
    }

    @Test
    void eachChannelHasANameOfItsOwn() {
        assertThat(channels)
                .extracting(DeliveryChannel::name)
                .contains("mail", "webhook")
                .doesNotHaveDuplicates();
    }

    /** Otherwise the workers could hold every connection while each waits for a second one. */
    @Test
    void thePoolHasMoreConnectionsThanAllChannelsCanHaveWorkers() {
        int poolSize = ConfigProvider.getConfig().getValue("quarkus.datasource.jdbc.max-size", Integer.class);

        assertThat(poolSize).isGreaterThan(channels.size() * DeliverySettings.MAX_WORKERS);
    }
}
