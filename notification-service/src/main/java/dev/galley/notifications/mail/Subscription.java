package dev.galley.notifications.mail;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One user's mail of one kind, or their {@link #DIGEST}. */
public record Subscription(String username, String kind) {

    /** Stands for all kinds that the user gets as a digest. */
    public static final String DIGEST = Notice.DIGEST.kind();

    /** What users may choose about. Mail to recipients and to the watch address is not among it. */
    public static final List<String> KINDS = Arrays.stream(Notice.values())
            .filter(Notice::isOptional)
            .map(Notice::kind)
            .toList();

    public Subscription {
        username = username.toLowerCase(Locale.ROOT);
    }
}
