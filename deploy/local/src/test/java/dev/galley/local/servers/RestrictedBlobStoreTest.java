package dev.galley.local.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.galley.local.servers.nio2blob.RestrictedBlobStore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gaul.s3proxy.blobstore.BlobStore;
import org.gaul.s3proxy.nio2blob.FilesystemNio2BlobStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.s3.model.BucketCannedACL;
import software.amazon.awssdk.services.s3.model.ObjectCannedACL;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.model.S3Exception;

class RestrictedBlobStoreTest {

    private static final StoragePolicy ONLY_MARKS = new StoragePolicy(
            "2012-10-17",
            List.of(new StoragePolicy.Statement(
                    StoragePolicy.Effect.ALLOW,
                    List.of("s3:PutObject", "s3:DeleteObject"),
                    List.of("arn:aws:s3:::galley/marks/*"))));

    @TempDir
    Path folder;

    private Path original;
    private BlobStore store;

    @BeforeEach
    void storeAnOriginal() throws IOException {
        original = Files.createDirectories(folder.resolve("galley/originals")).resolve("one");
        Files.writeString(original, "as uploaded");
        store = RestrictedBlobStore.of(new FilesystemNio2BlobStore(folder.toString()), ONLY_MARKS);
    }

    @Test
    void anAllowedCallReachesTheStore() {
        put("marks/one", ObjectCannedACL.PRIVATE);
        assertThat(folder.resolve("galley/marks/one")).hasContent("x");

        store.removeBlob("galley", "marks/one");
        assertThat(folder.resolve("galley/marks/one")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"originals/one", "marks/../originals/one", "marks/a/../../originals/one", "marks-2/one"})
    void aKeyOutsideThePrefixIsRefusedHoweverItIsWritten(String key) {
        assertRefused(() -> put(key, ObjectCannedACL.PRIVATE));
        assertRefused(() -> store.removeBlob("galley", key));

        assertThat(original).hasContent("as uploaded");
    }

    @Test
    void whatThePolicyDoesNotMentionIsRefused() {
        assertRefused(() -> store.getBlob("galley", "originals/one"));
        assertRefused(() -> store.list());
        assertRefused(() -> store.deleteBucket("galley"));
        assertRefused(() -> store.setContainerAccess("galley", BucketCannedACL.PUBLIC_READ));
        assertRefused(() -> put("marks/one", ObjectCannedACL.PUBLIC_READ));
    }

    private void put(String key, ObjectCannedACL acl) {
        store.putBlob(
                PutObjectRequest.builder()
                        .bucket("galley")
                        .key(key)
                        .acl(acl)
                        .contentLength(1L)
                        .build(),
                new ByteArrayInputStream(new byte[] {'x'}));
    }

    private static void assertRefused(ThrowingCallable call) {
        assertThatExceptionOfType(S3Exception.class)
                .isThrownBy(call)
                .extracting(S3Exception::statusCode)
                .isEqualTo(403);
    }
}
