package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.events.Person;
import dev.galley.events.UserEvent;
import java.util.List;
import java.util.function.Predicate;

/** How accounts appear in events. */
public final class People {

    private People() {}

    public static Person of(Account account) {
        return new Person(account.username().value(), account.email().value());
    }

    public static List<Person> of(List<Account> accounts, Predicate<Account> included) {
        return accounts.stream()
                .filter(Account::open)
                .filter(included)
                .map(People::of)
                .toList();
    }

    public static UserEvent event(Account account) {
        return new UserEvent(
                account.id(),
                account.version(),
                account.username().value(),
                account.email().value(),
                Keywords.of(account.roles()));
    }
}
