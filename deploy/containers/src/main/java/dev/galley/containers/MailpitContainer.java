package dev.galley.containers;

import dev.galley.local.folder.Endpoints;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.testcontainers.containers.wait.strategy.Wait;

public final class MailpitContainer {

    static final String IMAGE = "axllent/mailpit:v1.31.4";

    private static final int SMTP = 1025;
    private static final int API = 8025;

    private MailpitContainer() {}

    public static void main(String[] args) throws IOException {
        ServerContainer mailpit = new ServerContainer(
                        IMAGE, SMTP, Wait.forHttp("/readyz").forPort(API))
                .withExposedPorts(SMTP, API)
                // On disk and without a limit, so that no mail is lost before it is collected.
                .withFolder("volume", "/data")
                .withEnv("MP_DATABASE", "/data/mailpit.db")
                .withEnv("MP_MAX_MESSAGES", "0")
                .withEnv("MP_SMTP_DISABLE_RDNS", "true");
        mailpit.startAndForward(Integer.parseInt(args[0]));
        URI api = URI.create("http://" + Endpoints.HOST + ":" + mailpit.getMappedPort(API));
        var collector = new MailCollector(api, Path.of(System.getenv("MAILBOX")), Path.of(""));
        mailpit.failWhenStopped(collector::collect, Duration.ofMillis(100));
    }
}
