package dev.galley.articles.file.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.storage.NoSuchObject;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Like the bucket, it takes no part in transactions. */
public final class InMemoryFileStore implements FileStore {

    private final Map<String, byte[]> objects = new ConcurrentSkipListMap<>();

    /** Writes an object as watermark-service would. */
    public void write(String key, byte[] bytes) {
        objects.put(key, bytes);
    }

    public List<String> keys() {
        return List.copyOf(objects.keySet());
    }

    @Override
    public Uni<Void> put(String key, Path source) {
        return Unis.done().invoke(Unchecked.consumer(nothing -> write(key, Files.readAllBytes(source))));
    }

    @Override
    public Multi<ByteBuffer> read(StoredBytes.Slice slice) {
        return Multi.createFrom().item(() -> {
            byte[] bytes = objects.get(slice.key());
            if (bytes == null) {
                throw new NoSuchObject(slice.key());
            }
            return ByteBuffer.wrap(bytes, (int) slice.offset(), (int) slice.length());
        });
    }

    @Override
    public Multi<String> keysUnder(String prefix) {
        return Multi.createFrom().items(() -> keys().stream().filter(key -> key.startsWith(prefix)));
    }

    @Override
    public Uni<Void> deleteAll(String prefix) {
        return Unis.done()
                .invoke(() -> objects.keySet()
                        .removeIf(key -> prefix.endsWith("/") ? key.startsWith(prefix) : key.equals(prefix)));
    }
}
