package dev.galley.articles.recipient.domain;

import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Text;
import java.text.Normalizer;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Someone to send an article to. */
public record Addressee(String name, EmailAddress email) {

    private static final int MAX_NAME_LENGTH = 200;
    private static final Pattern NAME_AND_ADDRESS = Pattern.compile("\"?([^<]*?)\"?\\s*+<([^<>]*+)>");
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");
    private static final Pattern MAILTO = Pattern.compile("^mailto:", Pattern.CASE_INSENSITIVE);

    /**
     * The address may come as {@code Name <address>}. Someone without a name goes by their address.
     *
     * @param fieldPrefix put before {@code name} and {@code email} when one of them is refused
     */
    public static Addressee parse(String fieldPrefix, String name, String email) {
        String address = trim(Text.nonBlank(fieldPrefix + "email", email, 1_000));
        String shown = trim(name);
        Matcher both = NAME_AND_ADDRESS.matcher(address);
        if (both.matches()) {
            shown = shown.isEmpty() ? trim(both.group(1)) : shown;
            address = trim(both.group(2));
        }
        EmailAddress parsed = EmailAddress.parse(
                fieldPrefix + "email", MAILTO.matcher(address).replaceFirst(""));
        return new Addressee(
                shown.isEmpty()
                        ? parsed.value()
                        : Normalizer.normalize(
                                Text.singleLine(fieldPrefix + "name", shown, MAX_NAME_LENGTH), Normalizer.Form.NFC),
                parsed);
    }

    /** What stands in for someone who was erased. The address is their own, and no mail can reach it (RFC 2606). */
    static Addressee erased(UUID recipient) {
        return new Addressee("erased", new EmailAddress(recipient + "@erased.invalid"));
    }

    /** Also drops the no-break and zero-width spaces that come with pasted text. */
    public static String trim(String text) {
        return PADDING.matcher(text).replaceAll("");
    }
}
