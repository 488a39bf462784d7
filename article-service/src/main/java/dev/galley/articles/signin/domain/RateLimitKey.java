package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.crypto.domain.Digest;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;

/**
 * What attempts are counted against. Names share a fixed number of slots, so made-up names cannot fill a table, and
 * nothing that was typed is stored.
 */
public record RateLimitKey(int slot) {

    private static final int SLOTS_PER_KIND = 1 << 20;

    /** By what was typed and not by account, or the count would tell which names and addresses belong together. */
    public static RateLimitKey ofLoginName(String name) {
        return of(0, name.toLowerCase(Locale.ROOT));
    }

    /** For one browser that has signed in to the account before. Nobody else can use it up. */
    public static RateLimitKey ofDevice(DeviceToken deviceToken) {
        return of(1, deviceToken.value());
    }

    public static RateLimitKey ofPasswordChanges(Account account) {
        return of(2, account.id().toString());
    }

    public static RateLimitKey ofPasswordResets(Account account) {
        return of(3, account.id().toString());
    }

    private static RateLimitKey of(int kind, String subject) {
        int hash = ByteBuffer.wrap(Digest.ofFields(List.of(subject)).bytes()).getInt();
        return new RateLimitKey(kind * SLOTS_PER_KIND + Math.floorMod(hash, SLOTS_PER_KIND));
    }
}
