package dev.galley.notifications.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.internet.MimeUtility;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Subject header's value. Jakarta Mail leaves all ASCII as it is, even a title that looks like an encoded word,
 * which the reader's program would then decode into something else.
 */
final class SubjectEncoder {

    private static final int HEADER_NAME_WIDTH = "Subject: ".length();
    private static final Pattern NEEDS_ENCODING = Pattern.compile("[^ -~]|=\\?|\\S{70}");

    /** RFC 2047, section 2: nine code points of four bytes keep a line within 76 characters. */
    private static final Pattern ENCODED_WORD_TEXT = Pattern.compile(".{1,9}", Pattern.DOTALL);

    private SubjectEncoder() {}

    static String encode(String subject) {
        if (!NEEDS_ENCODING.matcher(subject).find()) {
            return MimeUtility.fold(HEADER_NAME_WIDTH, subject);
        }
        return ENCODED_WORD_TEXT
                .matcher(subject)
                .results()
                .map(word -> "=?UTF-8?B?"
                        + Base64.getEncoder().encodeToString(word.group().getBytes(UTF_8)) + "?=")
                .collect(Collectors.joining("\r\n "));
    }
}
