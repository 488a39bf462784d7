package dev.galley.notifications.mail;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One user's mail of one kind, or their {@link #DIGEST}. */
public record Subscription(String username, String kind) {

    /** Stands for all kinds that the user gets as a digest. */
    public static final String DIGEST = MailKind.DIGEST.keyword();

    /** The kinds that users may choose a frequency for. Mail to recipients and to the watch address is always sent. */
    public static final List<String> OPTIONAL_KINDS = Arrays.stream(MailKind.values())
            .filter(MailKind::isOptional)
            .map(MailKind::keyword)
            .toList();

    public Subscription {
        username = username.toLowerCase(Locale.ROOT);
    }
}
