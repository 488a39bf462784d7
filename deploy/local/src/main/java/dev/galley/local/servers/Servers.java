package dev.galley.local.servers;

import dev.galley.local.postgres.Database;
import java.net.URI;

/** All that the services need to know of the servers they run on, whoever started those. */
public record Servers(Database articles, Database notifications, String kafka, Bucket bucket, int smtpPort) {

    public record Bucket(URI endpoint, String region, String name, String accessKey, String secretKey) {}
}
