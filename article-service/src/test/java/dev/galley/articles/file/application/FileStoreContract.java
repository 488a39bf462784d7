package dev.galley.articles.file.application;

import static dev.galley.articles.fixture.Outcomes.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.storage.NoSuchObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public abstract class FileStoreContract {

    private final FileStore store;
    private final String folder = UUID.randomUUID() + "/";

    @TempDir
    Path temporary;

    protected FileStoreContract(FileStore store) {
        this.store = store;
    }

    @Test
    void anyStretchOfAnObjectCanBeRead() throws IOException {
        put("letters", "abcdefghij");

        assertThat(read("letters", 0, 10)).isEqualTo("abcdefghij");
        assertThat(read("letters", 7, 2)).isEqualTo("hi");
    }

    @Test
    void readingAMissingObjectFails() {
        assertThatThrownBy(() -> read("missing", 0, 1)).isInstanceOf(NoSuchObject.class);
    }

    @Test
    void aPrefixWithASlashDeletesAFolderAndOneWithoutDeletesOneObject() throws IOException {
        for (String key : List.of("marks/1/a", "marks/1/b", "marks/10/a", "originals/1", "originals/10")) {
            put(key, "x");
        }
        assertThat(keysUnder("marks/1/")).containsExactly("marks/1/a", "marks/1/b");
        assertThat(keysUnder("originals/10")).containsExactly("originals/10");

        await(store.deleteAll(folder + "marks/1/"));
        await(store.deleteAll(folder + "originals/1"));
        await(store.deleteAll(folder + "originals/missing"));

        assertThat(keysUnder("")).containsExactly("marks/10/a", "originals/10");
    }

    private void put(String key, String content) throws IOException {
        await(store.put(folder + key, Files.writeString(temporary.resolve("upload"), content)));
    }

    private String read(String key, long offset, long length) {
        return String.join(
                "",
                await(store.read(new StoredBytes.Slice(folder + key, offset, length))
                        .map(bytes -> UTF_8.decode(bytes).toString())));
    }

    private List<String> keysUnder(String prefix) {
        return await(store.keysUnder(folder + prefix).map(key -> key.substring(folder.length())));
    }
}
