package dev.galley.system.harness;

import static dev.galley.testing.Eventually.eventually;
import static org.awaitility.Awaitility.await;

import dev.galley.testing.Unchecked;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The mail sink's folder. Each file is indexed once, so looking stays cheap among thousands. */
public final class Mailbox {

    private final Path folder;
    private final Map<Path, Mail> byFile = new LinkedHashMap<>();
    private final Map<String, List<Mail>> byRecipient = new HashMap<>();

    Mailbox(Path folder) {
        this.folder = folder;
    }

    /** All that has arrived so far, oldest first. */
    public synchronized List<Mail> all() {
        Unchecked.get(this::refresh);
        return List.copyOf(byFile.values());
    }

    /** What has arrived for this address so far, oldest first. */
    public synchronized List<Mail> to(String address) {
        return List.copyOf(Unchecked.get(this::refresh).getOrDefault(key(address), List.of()));
    }

    /** Waits for a mail to this address whose subject holds all these words, in any case. */
    public Mail await(String address, String... inSubject) {
        return await(
                address,
                "with " + List.of(inSubject) + " in its subject",
                mail -> Stream.of(inSubject)
                        .allMatch(word -> key(mail.subject()).contains(key(word))));
    }

    public Mail await(String address, Predicate<Mail> wanted) {
        return await(address, "that matches", wanted);
    }

    private Mail await(String address, String description, Predicate<Mail> wanted) {
        List<Mail> arrived = eventually("a mail to " + address + " " + description)
                .until(() -> to(address), mails -> mails.stream().anyMatch(wanted));
        return arrived.stream().filter(wanted).findFirst().orElseThrow();
    }

    private Map<String, List<Mail>> refresh() throws IOException, MessagingException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(file -> !byFile.containsKey(file)).sorted().toList()) {
                Mail mail = Mail.read(file);
                byFile.put(file, mail);
                for (String recipient : mail.recipients()) {
                    byRecipient
                            .computeIfAbsent(key(recipient), none -> new ArrayList<>())
                            .add(mail);
                }
            }
        }
        return byRecipient;
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
