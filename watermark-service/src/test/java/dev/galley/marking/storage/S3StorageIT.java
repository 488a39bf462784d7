package dev.galley.marking.storage;

import dev.galley.marking.TestSettings;
import dev.galley.marking.engine.AttemptLog;
import dev.galley.storage.ObjectStore;
import dev.galley.storage.StorageSettings;
import dev.galley.testing.LocalS3;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class S3StorageIT extends StorageContract {

    private static LocalS3 server;
    private static ObjectStore store;

    @BeforeAll
    static void startServer(@TempDir Path data) {
        server = LocalS3.start(data);
        store = new ObjectStore(TestSettings.read(StorageSettings.class, server.settings()));
    }

    @AfterAll
    static void stopServer() {
        store.close();
        server.close();
    }

    @Override
    Bucket bucket() {
        return new S3Bucket(store);
    }

    @Override
    AttemptLog newAttemptLog() {
        return new S3AttemptLog(store);
    }
}
