package dev.galley.articles.account.persistence;

import dev.galley.articles.account.domain.Username;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Usernames in a column of the type {@code text[]}. */
public final class UsernamesColumn {

    private UsernamesColumn() {}

    public static String[] write(Set<Username> usernames) {
        return Username.sorted(usernames).toArray(String[]::new);
    }

    public static Set<Username> read(String[] column) {
        return Arrays.stream(column).map(Username::new).collect(Collectors.toSet());
    }
}
