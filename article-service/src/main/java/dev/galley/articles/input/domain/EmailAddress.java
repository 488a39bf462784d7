package dev.galley.articles.input.domain;

import java.net.IDN;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A mailbox that any SMTP server can be asked to deliver to. It keeps its spelling and compares without regard to case.
 */
public record EmailAddress(String value) {

    private static final int MAX_LENGTH = 254;
    private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
    private static final String LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?";
    private static final Pattern FORMAT =
            Pattern.compile(ATOM + "(?:\\." + ATOM + ")*@" + LABEL + "(?:\\." + LABEL + ")*");

    /** An international domain name is turned into its ASCII form. */
    public static EmailAddress parse(String field, String text) {
        String address = withAsciiDomain(Text.nonBlank(field, text, MAX_LENGTH));
        if (address.length() > MAX_LENGTH || !FORMAT.matcher(address).matches()) {
            throw Refusal.invalid(
                    field, "must be a mail address such as name@example.org, not \"" + text.strip() + "\"");
        }
        return new EmailAddress(address);
    }

    private static String withAsciiDomain(String address) {
        int domain = address.lastIndexOf('@') + 1;
        try {
            return address.substring(0, domain) + IDN.toASCII(address.substring(domain));
        } catch (IllegalArgumentException notADomain) {
            return "";
        }
    }

    public String key() {
        return value.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EmailAddress that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }
}
