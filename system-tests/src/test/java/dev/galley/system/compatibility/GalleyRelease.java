package dev.galley.system.compatibility;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder of {@code system-tests/releases}: what one release promised and what it stored. */
record GalleyRelease(Path folder) {

    /** Maven runs tests in their module's folder. */
    private static final Path RELEASES = Path.of("releases").toAbsolutePath();

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .setDefaultPrettyPrinter(new DefaultPrettyPrinter().withArrayIndenter(new DefaultIndenter()));

    static List<GalleyRelease> all() throws IOException {
        try (Stream<Path> entries = Files.list(RELEASES)) {
            return entries.filter(Files::isDirectory)
                    .sorted()
                    .map(GalleyRelease::new)
                    .toList();
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    <T> T readJson(String name, Class<T> type) throws IOException {
        return JSON.readValue(file(name).toFile(), type);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    void writeJson(String name, Object value) throws IOException {
        write(name, JSON.writeValueAsString(value) + "\n");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
