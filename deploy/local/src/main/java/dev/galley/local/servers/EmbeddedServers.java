package dev.galley.local.servers;

import static dev.galley.local.supervision.JavaProgram.END_WHEN_FULL;
import static dev.galley.local.supervision.JavaProgram.QUICK_COMPILER;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.Secrets;
import dev.galley.local.postgres.Database;
import dev.galley.local.servers.Servers.Bucket;
import dev.galley.local.supervision.JavaProgram;
import dev.galley.local.supervision.Probes;
import dev.galley.local.supervision.Program;
import dev.galley.local.supervision.Supervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts each server as a process of its own, so that each can fail, and be made to fail, alone. */
public final class EmbeddedServers {

    private final DataFolder folder;
    private final Endpoints endpoints;
    private final Secrets secrets;

    public EmbeddedServers(DataFolder folder, Endpoints endpoints, Secrets secrets) {
        this.folder = folder;
        this.endpoints = endpoints;
        this.secrets = secrets;
    }

    public Servers start(Supervisor supervisor) {
        var servers = new Servers(
                database("articles"),
                database("notifications"),
                endpoints.address("kafka"),
                new Bucket(endpoints.url("s3"), "us-east-1", "galley", "galley", secrets.get("s3-secret-key")),
                endpoints.port("smtp"));
        var postgres = new PostgresServer(
                folder, endpoints.port("postgres"), List.of(servers.articles(), servers.notifications()));
        supervisor.start(List.of(postgres, kafka(), s3(servers.bucket()), smtp()));
        return servers;
    }

    private Database database(String name) {
        return new Database(endpoints.port("postgres"), name, secrets.get(name + "-database-password"));
    }

    private Program kafka() {
        return program(
                "kafka",
                folder.subfolder("kafka"),
                List.of("-Xmx512m", QUICK_COMPILER),
                KafkaServer.class,
                Map.of("CONTROLLER_ADDRESS", endpoints.address("kafka-controller")));
    }

    private Program s3(Bucket bucket) {
        return program(
                "s3",
                folder.subfolder("s3"),
                List.of("-Xmx1g"),
                S3Server.class,
                Map.of("BUCKET", bucket.name(), "ACCESS_KEY", bucket.accessKey(), "SECRET_KEY", bucket.secretKey()));
    }

    private Program smtp() {
        return program("smtp", folder.mail(), List.of("-Xmx64m", QUICK_COMPILER), MailSink.class, Map.of());
    }

    /** Each main class keeps its data in its working directory, and takes its port as its argument. */
    private Program program(String name, Path data, List<String> options, Class<?> main, Map<String, String> settings) {
        int port = endpoints.port(name);
        String classPath =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(END_WHEN_FULL, "-cp", classPath, main.getName(), String.valueOf(port)));
        return new JavaProgram(name, folder, data, arguments, settings, Probes.listensOn(port));
    }
}
