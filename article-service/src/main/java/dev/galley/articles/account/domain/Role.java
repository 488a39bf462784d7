package dev.galley.articles.account.domain;

import java.util.EnumSet;
import java.util.Set;

/** Roles add up. None implies another, except that an admin may do what an editor may. */
public enum Role {
    AUTHOR,
    REVIEWER,
    EDITOR,
    ADMIN;

    /** The roles whose holders may act in this one. */
    public Set<Role> grantedBy() {
        return this == EDITOR ? EnumSet.of(EDITOR, ADMIN) : EnumSet.of(this);
    }
}
