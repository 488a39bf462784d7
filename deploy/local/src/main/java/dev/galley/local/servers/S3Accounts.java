package dev.galley.local.servers;

import dev.galley.local.servers.nio2blob.RestrictedBlobStore;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.gaul.s3proxy.AccessGrant;
import org.gaul.s3proxy.BlobStoreLocator;
import org.gaul.s3proxy.blobstore.BlobStore;

/** Who may use the S3 server: its owner, who may do anything, and each service that has keys, within its policy. */
final class S3Accounts {

    private static final Map<String, String> VARIABLE_PREFIXES =
            Map.of("article-service", "ARTICLE_STORAGE_", "watermark-service", "WATERMARK_STORAGE_");

    private S3Accounts() {}

    static BlobStoreLocator from(Map<String, String> environment, BlobStore store) throws IOException {
        Map<String, AccessGrant> byAccessKey = new HashMap<>();
        byAccessKey.put(environment.get("ACCESS_KEY"), new AccessGrant(environment.get("SECRET_KEY"), store));
        for (Map.Entry<String, String> service : VARIABLE_PREFIXES.entrySet()) {
            String accessKey = environment.getOrDefault(service.getValue() + "ACCESS_KEY", "");
            String secretKey = environment.getOrDefault(service.getValue() + "SECRET_KEY", "");
            if (!accessKey.isEmpty() && !secretKey.isEmpty()) {
                BlobStore restricted = RestrictedBlobStore.of(store, StoragePolicy.of(service.getKey()));
                byAccessKey.put(accessKey, new AccessGrant(secretKey, restricted));
            }
        }
        return (accessKey, bucket, key) -> byAccessKey.get(accessKey);
    }
}
