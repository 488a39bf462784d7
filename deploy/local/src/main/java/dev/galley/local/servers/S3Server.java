package dev.galley.local.servers;

import dev.galley.local.folder.Endpoints;
import dev.galley.local.servers.nio2blob.RestrictedBlobStore;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.auth.AuthenticationType;
import org.gaul.s3proxy.nio2blob.FilesystemNio2BlobStore;

/** S3Proxy over plain files: a bucket is a folder, and an object appears in it whole or not at all. */
public final class S3Server {

    private S3Server() {}

    public static void main(String[] args) throws Exception {
        Files.createDirectories(Path.of(System.getenv("BUCKET")));
        var store = new FilesystemNio2BlobStore(Path.of("").toAbsolutePath().toString());
        S3Proxy server = S3Proxy.builder()
                // This store answers unsigned requests. To S3Proxy, a folder that others may read is a public bucket.
                .blobStore(RestrictedBlobStore.of(store, (action, path) -> false))
                .endpoint(URI.create("http://" + Endpoints.HOST + ":" + args[0]))
                .awsAuthentication(AuthenticationType.AWS_V4, System.getenv("ACCESS_KEY"), System.getenv("SECRET_KEY"))
                .build();
        server.setBlobStoreLocator(S3Accounts.from(System.getenv(), store));
        server.start();
    }
}
