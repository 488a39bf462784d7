package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user. An account is closed and never deleted, because histories name it.
 *
 * @param otherAccounts those that may be the same person's, such as the ones that were handed over to this one
 */
public record Account(
        UUID id,
        Username username,
        EmailAddress email,
        Set<Role> roles,
        boolean open,
        long version,
        Set<Username> otherAccounts,
        Optional<AddressChange> addressChange) {

    public Account {
        if (roles.isEmpty()) {
            throw Refusal.invalid("roles", "must name at least one role");
        }
        roles = Collections.unmodifiableSet(EnumSet.copyOf(roles));
        otherAccounts = Set.copyOf(otherAccounts);
    }

    public static Account create(Username username, EmailAddress email, Set<Role> roles) {
        return new Account(UUID.randomUUID(), username, email, roles, true, 1, Set.of(), Optional.empty());
    }

    public static Refusal alreadyTaken(String field) {
        return new Refusal(
                Refusal.Kind.ALREADY_EXISTS, "Another user already has this " + field, Map.of("field", field));
    }

    public boolean actsAs(Role role) {
        return open && !Collections.disjoint(roles, role.grantedBy());
    }

    public Account change(EmailAddress newEmail, Set<Role> newRoles) {
        requireOpen();
        boolean same = newEmail.value().equals(email.value()) && newRoles.equals(roles);
        return same
                ? this
                : new Account(id, username, newEmail, newRoles, true, version + 1, otherAccounts, addressChange);
    }

    public Account with(AddressChange change) {
        return new Account(id, username, email, roles, open, version, otherAccounts, Optional.of(change));
    }

    /** This account's username and those of its other accounts. */
    public Set<Username> allUsernames() {
        return Stream.concat(Stream.of(username), otherAccounts.stream()).collect(Collectors.toSet());
    }

    /** The version stays, since no event carries the other accounts. */
    public Account withOtherAccounts(Set<Username> added) {
        Set<Username> others = new HashSet<>(otherAccounts);
        others.addAll(added);
        others.remove(username);
        return new Account(id, username, email, roles, open, version, others, addressChange);
    }

    /** For an event that is about the account and changes nothing in it. */
    public Account nextVersion() {
        return new Account(id, username, email, roles, open, version + 1, otherAccounts, addressChange);
    }

    public Account close() {
        return new Account(id, username, email, roles, false, version + 1, otherAccounts, addressChange);
    }

    public void requireOpen() {
        if (!open) {
            throw new Refusal(Refusal.Kind.WRONG_STATE, "The account " + username.value() + " is closed");
        }
    }
}
