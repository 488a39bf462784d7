package dev.galley.marking.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.AttemptLog;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.TempFolder;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jobs rely on in {@link Bucket} and {@link AttemptLog}. It is run against each pair of adapters. */
abstract class StorageContract {

    private static final byte[] FIRST = "first".getBytes(UTF_8);
    private static final byte[] SECOND = "the second".getBytes(UTF_8);

    private final String key = "marks/" + UUID.randomUUID();

    @TempDir
    Path folder;

    abstract Bucket bucket();

    /** Each call stands for another process on the same storage. */
    abstract AttemptLog newAttemptLog();

    @Test
    void aStoredFileCanBeReadAndDownloaded() throws IOException {
        assertThat(putFile(FIRST)).isEqualTo(new ObjectPart(key, FIRST.length));

        assertThat(bucket().exists(key)).isTrue();
        assertThat(bucket().read(key)).contains(FIRST);
        assertThat(bucket().download(key, new TempFolder(folder)))
                .hasParent(folder)
                .hasBinaryContent(FIRST);
    }

    @Test
    void aSecondWriteKeepsTheFirstObjectAndReturnsItsSize() throws IOException {
        ObjectPart first = putBytes(FIRST);

        assertThat(first).isEqualTo(new ObjectPart(key, FIRST.length));
        assertThat(putBytes(SECOND)).isEqualTo(first);
        assertThat(putFile(SECOND)).isEqualTo(first);
        assertThat(bucket().read(key)).contains(FIRST);
    }

    @Test
    void nothingIsWrittenBeforeSubscription() {
        Uni<ObjectPart> write = bucket().putIfAbsent(key, SECOND);
        putBytes(FIRST);

        assertThat(write.await().indefinitely().size()).isEqualTo(FIRST.length);
    }

    @Test
    void anEmptyObjectIsNotAMissingOne() {
        putBytes(new byte[0]);

        assertThat(bucket().exists(key)).isTrue();
        assertThat(bucket().read(key)).contains(new byte[0]);
    }

    @Test
    void aDeletedObjectIsMissingAndMayBeDeletedAgain() {
        putBytes(FIRST);

        bucket().delete(key);
        bucket().delete(key);

        assertThat(bucket().exists(key)).isFalse();
        assertThat(bucket().read(key)).isEmpty();
        assertThatExceptionOfType(UnmarkableFile.class)
                .isThrownBy(() -> bucket().download(key, new TempFolder(folder)))
                .withMessageContaining("no longer in storage");
    }

    @Test
    void anAttemptBelongsToTheProcessThatClaimedIt() {
        AttemptLog first = newAttemptLog();

        assertThat(first.claim(key)).isTrue();
        assertThat(newAttemptLog().claim(key)).isFalse();
        assertThat(first.claim(key)).isTrue();
    }

    @Test
    void anyProcessCanClearAnAttemptAndThenClaimIt() {
        newAttemptLog().claim(key);
        AttemptLog second = newAttemptLog();

        second.clear(key);
        second.clear(key);

        assertThat(second.claim(key)).isTrue();
    }

    private ObjectPart putFile(byte[] content) throws IOException {
        return bucket().putIfAbsent(key, Files.write(folder.resolve("upload"), content));
    }

    private ObjectPart putBytes(byte[] content) {
        return bucket().putIfAbsent(key, content).await().indefinitely();
    }
}
