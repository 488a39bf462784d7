package dev.galley.system.harness;

import dev.galley.testing.Unchecked;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A received message. Its body is read from the file when asked for.
 *
 * @param recipients those of the SMTP envelope
 */
public record Mail(Path file, List<String> recipients, String subject) {

    private static final Session SESSION = Session.getInstance(new Properties());
    private static final Pattern LINK = Pattern.compile("https?://[^\\s<>\"]+");

    static Mail read(Path file) throws IOException, MessagingException {
        MimeMessage message = parse(file);
        return new Mail(file, List.of(message.getHeader("Delivered-To")), String.valueOf(message.getSubject()));
    }

    /** Unfolded and decoded. */
    public @Nullable String header(String name) {
        String value = Unchecked.get(() -> message().getHeader(name, ", "));
        return value == null ? null : Unchecked.get(() -> MimeUtility.decodeText(MimeUtility.unfold(value)));
    }

    public String text() {
        return Unchecked.get(() -> content(message(), "text/plain"));
    }

    public String html() {
        return Unchecked.get(() -> content(message(), "text/html"));
    }

    /** The URLs in the text. */
    public List<String> links() {
        return LINK.matcher(text()).results().map(MatchResult::group).toList();
    }

    public MimeMessage message() {
        return Unchecked.get(() -> parse(file));
    }

    private static MimeMessage parse(Path file) throws IOException, MessagingException {
        try (InputStream in = Files.newInputStream(file)) {
            return new MimeMessage(SESSION, new BufferedInputStream(in));
        }
    }

    private static String content(Part part, String type) throws IOException, MessagingException {
        var text = new StringBuilder();
        if (part.isMimeType(type)) {
            text.append(part.getContent());
        } else if (part.getContent() instanceof Multipart parts) {
            for (int i = 0; i < parts.getCount(); i++) {
                text.append(content(parts.getBodyPart(i), type));
            }
        }
        return text.toString();
    }
}
