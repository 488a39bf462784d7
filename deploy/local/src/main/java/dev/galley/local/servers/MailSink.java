package dev.galley.local.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server that delivers nothing. Each message becomes one .eml file, and names sort by arrival. */
public final class MailSink {

    private static final DateTimeFormatter ARRIVAL =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss.SSS").withZone(ZoneOffset.UTC);

    private final Path mailbox;
    private final Path scratch;
    private final AtomicLong received = new AtomicLong();

    /** A message is written in {@code scratch}, on the same file system, and moved to the mailbox once whole. */
    MailSink(Path mailbox, Path scratch) {
        this.mailbox = mailbox;
        this.scratch = scratch;
    }

    public static void main(String[] args) {
        new MailSink(Path.of(""), Path.of(System.getProperty("java.io.tmpdir"))).listen(Integer.parseInt(args[0]));
    }

    SMTPServer listen(int port) {
        SMTPServer server = SMTPServer.port(port)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .insertReceivedHeaders(false)
                .messageHandlerFactory(context -> new IncomingMessage())
                .build();
        server.start();
        return server;
    }

    private final class IncomingMessage implements MessageHandler {

        private final StringBuilder envelope = new StringBuilder();

        @Override
        public void from(String sender) {
            envelope.append("Return-Path: <").append(sender).append(">\r\n");
        }

        @Override
        public void recipient(String recipient) {
            envelope.append("Delivered-To: ").append(recipient).append("\r\n");
        }

        @Override
        public @Nullable String data(InputStream message) throws IOException {
            Path temporary = Files.createTempFile(scratch, "message", ".part");
            try {
                try (OutputStream out = Files.newOutputStream(temporary)) {
                    out.write(envelope.toString().getBytes(UTF_8));
                    message.transferTo(out);
                }
                String name = "%s-%06d.eml".formatted(ARRIVAL.format(Instant.now()), received.incrementAndGet());
                Files.move(temporary, mailbox.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
            return null;
        }

        @Override
        public void done() {}
    }
}
