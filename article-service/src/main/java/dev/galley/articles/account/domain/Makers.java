package dev.galley.articles.account.domain;

import java.util.List;
import java.util.Set;

/**
 * Who could know a token, a password or a session that is not theirs: whoever made it for its owner, and the makers of
 * the credential with which they did so.
 */
public record Makers(Set<Username> usernames) {

    /** For a credential that is its owner's alone. */
    public static final Makers NONE = new Makers(Set.of());

    public Makers {
        usernames = Set.copyOf(usernames);
    }

    public boolean isEmpty() {
        return usernames.isEmpty();
    }

    /** In alphabetical order. */
    public List<String> names() {
        return Username.sorted(usernames);
    }

    public String joined() {
        return String.join(", ", names());
    }
}
