package dev.galley.storage;

import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.Map;

/** Opens and closes stores whose server is a stand-in on loopback. */
final class TestStores {

    private TestStores() {}

    static ObjectStore open(int port, Map<String, String> settings) {
        return new ObjectStore(new SmallRyeConfigBuilder()
                .withConverter(Duration.class, 200, new DurationConverter())
                .withMapping(StorageSettings.class)
                .withDefaultValues(Map.of(
                        "galley.storage.endpoint", "http://127.0.0.1:" + port, "galley.storage.bucket", "bucket"))
                .withDefaultValues(settings)
                .build()
                .getConfigMapping(StorageSettings.class));
    }

    /** Closing blocks for two seconds, while Netty makes sure that its event loops are idle. */
    static void closeInBackground(ObjectStore store) {
        Thread closer = new Thread(store::close, "close-store");
        closer.setDaemon(true);
        closer.start();
    }
}
