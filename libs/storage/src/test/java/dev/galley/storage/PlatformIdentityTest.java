package dev.galley.storage;

import static dev.galley.testing.Prerequisites.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One stand-in on loopback plays the store and the token service. */
class PlatformIdentityTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final Properties originalProperties =
            (Properties) System.getProperties().clone();
    private final CompletableFuture<String> signedWith = new CompletableFuture<>();
    private HttpServer server;
    private String address;

    @TempDir
    private Path folder;

    @BeforeEach
    void open() throws IOException {
        require(
                System.getenv().keySet().stream()
                        .noneMatch(name -> name.matches("AWS_(ACCESS_KEY|WEB_IDENTITY|CONTAINER|PROFILE).*")),
                "an environment without AWS credentials, which the SDK would find first");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/bucket/key", exchange -> {
            signedWith.complete(exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + exchange.getRequestHeaders().getFirst("X-Amz-Security-Token"));
            answer(exchange, "a");
        });
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort();
        System.setProperty("aws.disableEc2Metadata", "true");
        System.setProperty("aws.region", "eu-west-1");
        System.setProperty("aws.endpointUrlSts", address);
        System.setProperty("aws.configFile", folder.resolve("config").toString());
        System.setProperty(
                "aws.sharedCredentialsFile", folder.resolve("credentials").toString());
    }

    @AfterEach
    void close() {
        System.setProperties(originalProperties);
        if (server != null) {
            server.stop(0);
        }
    }

    @Test
    void withoutKeysACredentialsFileIsUsed() throws IOException {
        Files.writeString(
                folder.resolve("credentials"), "[default]\naws_access_key_id=FROMFILE\naws_secret_access_key=secret\n");

        try (ObjectStore store = store()) {
            store.bytes("key").await().atMost(TIMEOUT);
        }

        assertThat(signedWith.join()).contains("Credential=FROMFILE/");
    }

    @Test
    void aWebIdentityTokenIsExchangedWithoutHoldingUpTheCaller() throws IOException {
        System.setProperty("aws.roleArn", "arn:aws:iam::000000000000:role/galley");
        System.setProperty(
                "aws.webIdentityTokenFile",
                Files.writeString(folder.resolve("token"), "pod-token").toString());
        CompletableFuture<String> tokenRequest = new CompletableFuture<>();
        CompletableFuture<Boolean> callerWentOn =
                new CompletableFuture<Boolean>().completeOnTimeout(false, TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        server.createContext("/", exchange -> {
            tokenRequest.complete(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            callerWentOn.join();
            answer(exchange, """
                    <AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
                    <AccessKeyId>FROMROLE</AccessKeyId><SecretAccessKey>secret</SecretAccessKey>
                    <SessionToken>session</SessionToken><Expiration>2099-01-01T00:00:00Z</Expiration></Credentials>
                    <AssumedRoleUser><Arn>arn:aws:sts::000000000000:assumed-role/galley/pod</Arn></AssumedRoleUser>
                    </AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>""");
        });

        try (ObjectStore store = store()) {
            CompletableFuture<byte[]> object = store.bytes("key").subscribeAsCompletionStage();
            assertThat(callerWentOn.complete(true)).isTrue();
            assertThat(object).succeedsWithin(TIMEOUT);
        }

        assertThat(tokenRequest.join()).contains("WebIdentityToken=pod-token");
        assertThat(signedWith.join()).contains("Credential=FROMROLE/").endsWith(" session");
    }

    private ObjectStore store() {
        return new ObjectStore(new SmallRyeConfigBuilder()
                .withConverter(Duration.class, 200, new DurationConverter())
                .withMapping(StorageSettings.class)
                .withDefaultValues(Map.of("galley.storage.endpoint", address, "galley.storage.bucket", "bucket"))
                .build()
                .getConfigMapping(StorageSettings.class));
    }

    private static void answer(HttpExchange exchange, String body) throws IOException {
        exchange.sendResponseHeaders(200, body.length());
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }
}
