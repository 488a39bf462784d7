package dev.galley.system.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.local.postgres.LocalPostgres;
import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.testing.events.CloudEvent;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saves a system's databases, objects, secrets and unread events in a release's folder, and loads them into another. */
record StoredData(GalleyRelease release) {

    private static final List<String> DATABASES = List.of("articles", "notifications");
    private static final List<String> SECRETS =
            List.of("admin-token", "secrets/link-secrets", "secrets/service-secret");
    private static final String BUCKET = "s3/galley";
    private static final String OBJECTS = "stored/objects.json";
    private static final String EVENTS = "stored/unread-events.json";

    /** The S3 server keeps an object's metadata in its file's extended attributes. */
    record StoredObject(String key, Map<String, byte[]> attributes, ByteBuffer content) {}

    record UnreadEvent(String topic, CloudEvent event) {}

    /** Gives a new data folder secrets that open nothing else, so that a fixture need not hold any. */
    static void writeSecrets(Path data) throws IOException {
        Files.createDirectories(data.resolve("secrets"));
        for (String name : SECRETS) {
            Files.writeString(data.resolve(name), name.replace('/', '-') + "-of-the-compatibility-fixture");
        }
    }

    void save(Galley galley, List<UnreadEvent> events) throws IOException {
        for (String database : DATABASES) {
            release.write(dumpFile(database), dump(galley, database));
        }
        release.writeJson(OBJECTS, objectsIn(galley.data().resolve(BUCKET)));
        release.writeJson(EVENTS, events);
    }

    /** Makes the data folder that {@code galley up} will start on. */
    void restoreTo(Path data) throws IOException, SQLException {
        writeSecrets(data);
        try (LocalPostgres postgres = LocalPostgres.start(data.resolve("postgres"))) {
            for (String database : DATABASES) {
                try (Connection connection = postgres.createDatabase(database, "replaced-at-start")
                                .connect();
                        Statement sql = connection.createStatement()) {
                    sql.execute(release.read(dumpFile(database)));
                }
            }
        }
        for (StoredObject object : release.readJson(OBJECTS, StoredObject[].class)) {
            Path file = data.resolve(BUCKET).resolve(object.key());
            Files.createDirectories(file.getParent());
            Files.write(file, object.content().array());
            for (var attribute : object.attributes().entrySet()) {
                Files.setAttribute(file, "user:" + attribute.getKey(), attribute.getValue());
            }
        }
    }

    /** Kafka's own files are large and binary, so the records are put back once the system runs. */
    void publishUnreadEvents(Galley galley) throws IOException {
        Stream.of(release.readJson(EVENTS, UnreadEvent[].class))
                .collect(Collectors.groupingBy(
                        UnreadEvent::topic, Collectors.mapping(UnreadEvent::event, Collectors.toList())))
                .forEach((topic, events) -> EventInjector.send(galley, topic, events));
    }

    private static String dumpFile(String database) {
        return "stored/" + database + ".sql";
    }

    /** Plain statements that JDBC can run: no COPY, and none of psql's backslash commands. */
    private static String dump(Galley galley, String database) throws IOException {
        String url = "postgresql://" + database + "@" + galley.endpoint("postgres") + "/" + database;
        var command = new ProcessBuilder("pg_dump", "--rows-per-insert=1000", "--no-owner", "--no-privileges", url)
                .redirectError(Redirect.INHERIT);
        command.environment().put("PGPASSWORD", galley.read("secrets/" + database + "-database-password"));
        Process process = command.start();
        String sql = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("pg_dump failed. It must be at least as new as the release's PostgreSQL.");
        }
        return sql.replaceAll("(?m)^(--( .*)?|\\\\(un)?restrict .*)\\n", "")
                .replaceAll("\\n{3,}", "\n\n")
                .stripLeading();
    }

    private static List<StoredObject> objectsIn(Path bucket) throws IOException {
        List<StoredObject> objects = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(bucket)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                Map<String, byte[]> attributes = new HashMap<>();
                Files.readAttributes(file, "user:*").forEach((name, value) -> attributes.put(name, (byte[]) value));
                objects.add(new StoredObject(
                        bucket.relativize(file).toString(), attributes, ByteBuffer.wrap(Files.readAllBytes(file))));
            }
        }
        return objects;
    }
}
