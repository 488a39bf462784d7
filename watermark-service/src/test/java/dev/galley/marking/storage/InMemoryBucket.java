package dev.galley.marking.storage;

import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.storage.StorageUnavailable;
import io.smallrye.mutiny.Uni;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Held to the real bucket by {@link StorageContract}. */
public class InMemoryBucket implements Bucket {

    private final Map<String, byte[]> objects = new ConcurrentHashMap<>();
    private final Set<String> failingKeyParts = ConcurrentHashMap.newKeySet();
    private final AtomicInteger downloads = new AtomicInteger();

    @Override
    public Path download(String key, TempFolder folder) throws IOException {
        downloads.incrementAndGet();
        return Files.write(folder.file("original"), read(key).orElseThrow(UnmarkableFile::missingOriginal));
    }

    @Override
    public ObjectPart putIfAbsent(String key, Path file) throws IOException {
        return add(key, Files.readAllBytes(file));
    }

    @Override
    public Uni<ObjectPart> putIfAbsent(String key, byte[] bytes) {
        return Uni.createFrom().item(() -> add(key, bytes));
    }

    @Override
    public Optional<byte[]> read(String key) {
        return Optional.ofNullable(objects.get(key));
    }

    @Override
    public boolean exists(String key) {
        return objects.containsKey(key);
    }

    @Override
    public void delete(String key) {
        objects.remove(key);
    }

    /** Makes every later write fail whose key contains the text. */
    public void failWritesTo(String text) {
        failingKeyParts.add(text);
    }

    public ObjectPart add(String key, byte[] bytes) {
        if (failingKeyParts.stream().anyMatch(key::contains)) {
            throw new StorageUnavailable(new IOException("Connection refused"));
        }
        return new ObjectPart(key, objects.computeIfAbsent(key, absent -> bytes).length);
    }

    /** The parts one after the other, as a download gives them. */
    public byte[] join(List<ObjectPart> parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        parts.forEach(part -> whole.writeBytes(read(part.key()).orElseThrow()));
        return whole.toByteArray();
    }

    public Set<String> keys() {
        return Set.copyOf(objects.keySet());
    }

    public int downloads() {
        return downloads.get();
    }
}
