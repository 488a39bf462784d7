package dev.galley.local.servers;

import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.Secrets;
import dev.galley.local.postgres.LocalDatabase;
import java.net.URI;
import java.util.Map;

/** How the services connect to the servers, whether these are embedded or in containers. */
public record ServerConnections(
        LocalDatabase articles, LocalDatabase notifications, String kafka, Bucket bucket, int smtpPort) {

    /** The owner may do anything, and no service has its keys. */
    public record Bucket(URI endpoint, String region, String name, Keys owner, Keys article, Keys watermark) {

        /** The variables from which an S3 server makes the services' accounts. */
        public Map<String, String> serviceAccounts() {
            return Map.of(
                    "ARTICLE_STORAGE_ACCESS_KEY", article.access(),
                    "ARTICLE_STORAGE_SECRET_KEY", article.secret(),
                    "WATERMARK_STORAGE_ACCESS_KEY", watermark.access(),
                    "WATERMARK_STORAGE_SECRET_KEY", watermark.secret());
        }
    }

    public record Keys(String access, String secret) {}

    public static ServerConnections at(Endpoints endpoints, Secrets secrets) {
        int postgres = endpoints.port("postgres");
        return new ServerConnections(
                new LocalDatabase(postgres, "articles", secrets.get("articles-database-password")),
                new LocalDatabase(postgres, "notifications", secrets.get("notifications-database-password")),
                endpoints.address("kafka"),
                new Bucket(
                        endpoints.url("s3"),
                        "us-east-1",
                        "galley",
                        new Keys("galley", secrets.get("s3-secret-key")),
                        new Keys("article-service", secrets.get("article-s3-secret-key")),
                        new Keys("watermark-service", secrets.get("watermark-s3-secret-key"))),
                endpoints.port("smtp"));
    }
}
