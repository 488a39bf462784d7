package dev.galley.articles.file.storage;

import dev.galley.articles.file.application.FileStoreContract;
import dev.galley.storage.ObjectStore;
import dev.galley.storage.StorageSettings;
import dev.galley.testing.LocalS3;
import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class S3FileStoreIT extends FileStoreContract {

    private static LocalS3 server;
    private static ObjectStore objects;

    S3FileStoreIT() {
        super(new S3FileStore(objects));
    }

    @BeforeAll
    static void startServer(@TempDir Path folder) {
        server = LocalS3.start(folder);
        objects = new ObjectStore(new SmallRyeConfigBuilder()
                .withConverter(Duration.class, 200, new DurationConverter())
                .withMapping(StorageSettings.class)
                .withDefaultValues(server.settings())
                .build()
                .getConfigMapping(StorageSettings.class));
    }

    @AfterAll
    static void stopServer() {
        objects.close();
        server.close();
    }
}
