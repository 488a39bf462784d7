package dev.galley.marking.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.storage.NoSuchObject;
import dev.galley.storage.ObjectStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.UUID;

/** Each note is an object that names its process, so that one which an outage kept us from erasing is no crash. */
@Singleton
class StoredTally implements Tally {

    private final ObjectStore store;
    private final byte[] process = UUID.randomUUID().toString().getBytes(UTF_8);

    StoredTally(ObjectStore store) {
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
    public void erase(String key) {
        store.delete(key).await().indefinitely();
    }
}
