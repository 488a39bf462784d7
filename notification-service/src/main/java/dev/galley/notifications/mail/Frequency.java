package dev.galley.notifications.mail;

import java.util.Locale;

/** How a user wants a kind of mail. */
public enum Frequency {
    IMMEDIATE,
    DIGEST,
    OFF;

    public static Frequency of(String keyword) {
        return valueOf(keyword.toUpperCase(Locale.ROOT));
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
