package dev.galley.local.servers;

import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.Secrets;
import dev.galley.local.postgres.LocalDatabase;
import java.net.URI;

/** All that the services need to know of the servers they run on, whoever started those. */
public record Servers(LocalDatabase articles, LocalDatabase notifications, String kafka, Bucket bucket, int smtpPort) {

    public record Bucket(URI endpoint, String region, String name, String accessKey, String secretKey) {}

    public static Servers at(Endpoints endpoints, Secrets secrets) {
        int postgres = endpoints.port("postgres");
        return new Servers(
                new LocalDatabase(postgres, "articles", secrets.get("articles-database-password")),
                new LocalDatabase(postgres, "notifications", secrets.get("notifications-database-password")),
                endpoints.address("kafka"),
                new Bucket(endpoints.url("s3"), "us-east-1", "galley", "galley", secrets.get("s3-secret-key")),
                endpoints.port("smtp"));
    }
}
