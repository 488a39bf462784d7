package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** A user. An account is closed and never deleted, because histories name it. */
public record Account(UUID id, Username username, EmailAddress email, Set<Role> roles, boolean open, long version) {

    public Account {
        if (roles.isEmpty()) {
            throw Refusal.invalid("roles", "must name at least one role");
        }
        roles = Collections.unmodifiableSet(EnumSet.copyOf(roles));
    }

    public static Account create(Username username, EmailAddress email, Set<Role> roles) {
        return new Account(UUID.randomUUID(), username, email, roles, true, 1);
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
        return same ? this : new Account(id, username, newEmail, newRoles, true, version + 1);
    }

    /** For an event that is about the account and changes nothing in it. */
    public Account nextVersion() {
        return new Account(id, username, email, roles, open, version + 1);
    }

    public Account close() {
        return new Account(id, username, email, roles, false, version + 1);
    }

    public void requireOpen() {
        if (!open) {
            throw new Refusal(Refusal.Kind.WRONG_STATE, "The account " + username.value() + " is closed");
        }
    }
}
