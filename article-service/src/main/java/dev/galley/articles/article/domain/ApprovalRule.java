package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.Refusal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a person from approving their own work, or approving twice, under any account that Galley knows to be theirs. */
public record ApprovalRule(Caller caller, Article article) {

    /** Why the caller cannot approve the article, whatever their roles. */
    public Optional<Refusal> objection() {
        Contributors contributors = article.contributors();
        if (contributors.include(caller.username())) {
            return Optional.of(InReview.selfApproval());
        }
        return otherAccountThat(contributors::include, "had a hand in this article")
                .or(() -> otherAccountThat(this::hasApprovedInOpenReview, "has approved this article already"))
                .or(() -> caller.makers().usernames().stream().anyMatch(contributors::include)
                        ? Optional.of(madeByContributor())
                        : Optional.empty());
    }

    /** The accounts that {@link #requireNoMakerLinkedToContributor} needs. */
    public Set<Username> makersAndContributors() {
        return Stream.concat(caller.makers().usernames().stream(), article.contributors().everyone().stream())
                .collect(Collectors.toSet());
    }

    /** Catches one who made the credential under one of their accounts, and contributed under another. */
    public void requireNoMakerLinkedToContributor(List<Account> accounts) {
        for (Account account : accounts) {
            if (article.contributors().includeAnyAccountOf(account)
                    && !Collections.disjoint(
                            account.allUsernames(), caller.makers().usernames())) {
                throw madeByContributor();
            }
        }
    }

    private boolean hasApprovedInOpenReview(Username user) {
        StateDetails state = article.details();
        return state.reviewer().isEmpty() && state.isApprovedBy(user);
    }

    private Optional<Refusal> otherAccountThat(Predicate<Username> condition, String what) {
        return caller.user().otherAccounts().stream()
                .filter(condition)
                .min(Comparator.comparing(Username::key))
                .map(other -> new Refusal(
                        Refusal.Kind.SELF_APPROVAL,
                        "The account " + other.value() + " counts as yours, and it " + what));
    }

    private Refusal madeByContributor() {
        return new Refusal(
                Refusal.Kind.SELF_APPROVAL,
                "Your password or token was made by " + caller.makers().joined()
                        + ", and cannot approve what its maker had a hand in. Sign in with single sign-on, or choose a"
                        + " password through “Forgot your password?”");
    }
}
