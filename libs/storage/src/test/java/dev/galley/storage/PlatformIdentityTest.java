package dev.galley.storage;

import static dev.galley.testing.Prerequisites.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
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
    private static final String IDENTITY_VARIABLES =
            "AWS_(ACCESS_KEY_ID|WEB_IDENTITY_TOKEN_FILE|PROFILE|CONTAINER_CREDENTIALS_(RELATIVE|FULL)_URI)";

    private final Properties originalProperties =
            (Properties) System.getProperties().clone();
    private final CompletableFuture<String> signedWith = new CompletableFuture<>();
    private HttpServer server;
    private ObjectStore store;

    @TempDir
    private Path folder;

    @BeforeEach
    void open() throws IOException {
        // Maven unsets these variables, so this matters only when an IDE runs the test.
        require(
                System.getenv().keySet().stream().noneMatch(name -> name.matches(IDENTITY_VARIABLES)),
                "an environment without AWS credentials, which the SDK would find first");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/bucket/key", exchange -> {
            signedWith.complete(exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + exchange.getRequestHeaders().getFirst("X-Amz-Security-Token"));
            answer(exchange, "a");
        });
        server.start();
        System.setProperty("aws.disableEc2Metadata", "true");
        System.setProperty("aws.region", "eu-west-1");
        System.setProperty(
                "aws.endpointUrlSts", "http://127.0.0.1:" + server.getAddress().getPort());
        System.setProperty("aws.configFile", folder.resolve("config").toString());
        System.setProperty(
                "aws.sharedCredentialsFile", folder.resolve("credentials").toString());
    }

    @AfterEach
    void close() {
        System.setProperties(originalProperties);
        if (store != null) {
            TestStores.closeInBackground(store);
        }
        if (server != null) {
            server.stop(0);
        }
    }

    @Test
    void withoutKeysACredentialsFileIsUsed() throws IOException {
        Files.writeString(
                folder.resolve("credentials"), "[default]\naws_access_key_id=FROMFILE\naws_secret_access_key=secret\n");

        store = TestStores.open(server.getAddress().getPort(), Map.of());
        store.bytes("key").await().atMost(TIMEOUT);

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

        store = TestStores.open(server.getAddress().getPort(), Map.of());
        CompletableFuture<byte[]> object = store.bytes("key").subscribeAsCompletionStage();
        assertThat(callerWentOn.complete(true)).isTrue();
        assertThat(object).succeedsWithin(TIMEOUT);

        assertThat(tokenRequest.join()).contains("WebIdentityToken=pod-token");
        assertThat(signedWith.join()).contains("Credential=FROMROLE/").endsWith(" session");
    }

    private static void answer(HttpExchange exchange, String body) throws IOException {
        exchange.sendResponseHeaders(200, body.length());
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }
}
