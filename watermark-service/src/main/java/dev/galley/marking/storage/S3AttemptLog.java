package dev.galley.marking.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.marking.engine.AttemptLog;
import dev.galley.storage.NoSuchObject;
import dev.galley.storage.ObjectStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.UUID;

/**
 * Records each attempt as an object that names its process. A record that this process failed to clear during an outage
 * is thus not counted as a crash.
 */
@Singleton
class S3AttemptLog implements AttemptLog {

    private final ObjectStore store;
    private final byte[] process = UUID.randomUUID().toString().getBytes(UTF_8);

    S3AttemptLog(ObjectStore store) {
        this.store = store;
    }

    @Override
    public boolean claim(String key) {
        return store.putIfAbsent(key, process)
                .chain(written -> written ? Uni.createFrom().item(process) : store.bytes(key))
                .map(owner -> Arrays.equals(owner, process))
                .onFailure(NoSuchObject.class)
                .retry()
                .atMost(1)
                .await()
                .indefinitely();
    }

    @Override
    public void clear(String key) {
        store.delete(key).await().indefinitely();
    }
}
