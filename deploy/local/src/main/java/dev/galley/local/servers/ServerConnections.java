package dev.galley.local.servers;

import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.Secrets;
import dev.galley.local.postgres.LocalDatabase;
import java.net.URI;

/** How the services connect to the servers, whether these are embedded or in containers. */
public record ServerConnections(
        LocalDatabase articles, LocalDatabase notifications, String kafka, Bucket bucket, int smtpPort) {

    public record Bucket(URI endpoint, String region, String name, String accessKey, String secretKey) {}

    public static ServerConnections at(Endpoints endpoints, Secrets secrets) {
        int postgres = endpoints.port("postgres");
        return new ServerConnections(
                new LocalDatabase(postgres, "articles", secrets.get("articles-database-password")),
                new LocalDatabase(postgres, "notifications", secrets.get("notifications-database-password")),
                endpoints.address("kafka"),
                new Bucket(endpoints.url("s3"), "us-east-1", "galley", "galley", secrets.get("s3-secret-key")),
                endpoints.port("smtp"));
    }
}
