package dev.galley.local.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReloadTriggerTest {

    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer service;
    private Path template;
    private ReloadTrigger trigger;

    @BeforeEach
    void startAServiceWithOneTemplate(@TempDir Path sources) throws IOException {
        service = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        service.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(500, -1);
            exchange.close();
        });
        service.start();
        template =
                Files.createFile(Files.createDirectory(sources.resolve("mail")).resolve("approved.txt"));
        Files.setLastModifiedTime(template, FileTime.fromMillis(0));
        trigger = new ReloadTrigger(
                List.of(sources),
                URI.create("http://127.0.0.1:" + service.getAddress().getPort()));
    }

    @AfterEach
    void stopTheService() {
        service.stop(0);
    }

    @Test
    void anEditCausesOneRequestAtTheCheckAfterTheOneThatFindsIt() throws Exception {
        trigger.check();
        Files.writeString(template, "Edited");

        trigger.check();
        assertThat(requests).hasValue(0);
        trigger.check();
        assertThat(requests).hasValue(1);
        trigger.check();
        assertThat(requests).hasValue(1);
    }

    @Test
    void aDeletedFileCountsAsAnEdit() throws Exception {
        Files.delete(template);

        trigger.check();
        trigger.check();

        assertThat(requests).hasValue(1);
    }
}
