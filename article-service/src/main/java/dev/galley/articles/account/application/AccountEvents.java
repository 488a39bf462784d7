package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.events.Person;
import dev.galley.events.UserEvent;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How accounts appear in events. */
public final class AccountEvents {

    private AccountEvents() {}

    public static Person person(Account account) {
        return new Person(account.username().value(), account.email().value());
    }

    public static List<Person> people(List<Account> accounts, Predicate<Account> included) {
        return accounts.stream()
                .filter(Account::open)
                .filter(included)
                .map(AccountEvents::person)
                .toList();
    }

    public static UserEvent userEvent(Account account) {
        return userEvent(account, null, null);
    }

    static UserEvent userEvent(Account account, @Nullable Person actor, @Nullable String previousEmail) {
        return new UserEvent(
                account.id(),
                account.version(),
                account.username().value(),
                account.email().value(),
                Keywords.of(account.roles()),
                actor,
                previousEmail);
    }
}
