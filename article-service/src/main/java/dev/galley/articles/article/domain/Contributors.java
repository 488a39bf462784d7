package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everyone who ever wrote, edited or owned an article. Nobody leaves this set, so nobody in it can ever approve. */
public record Contributors(Username owner, Set<Username> everyone) {

    public Contributors {
        everyone = Stream.concat(everyone.stream(), Stream.of(owner)).collect(Collectors.toUnmodifiableSet());
    }

    public static Contributors of(Username author) {
        return new Contributors(author, Set.of());
    }

    public boolean include(Username user) {
        return everyone.contains(user);
    }

    public boolean includeAnyAccountOf(Account user) {
        return user.allUsernames().stream().anyMatch(this::include);
    }

    public Contributors with(Username editor) {
        return new Contributors(owner, ownedBy(editor).everyone());
    }

    public Contributors ownedBy(Username successor) {
        return new Contributors(successor, everyone);
    }
}
