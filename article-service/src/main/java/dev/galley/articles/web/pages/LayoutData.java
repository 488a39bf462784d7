package dev.galley.articles.web.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;

/**
 * What the layout around every page shows.
 *
 * @param username empty for the public
 * @param notice what the request before this one has done, or empty
 */
public record LayoutData(String username, boolean author, boolean editor, boolean admin, String notice) {

    static LayoutData of(Caller caller, String notice) {
        return new LayoutData(
                caller.account().map(account -> account.username().value()).orElse(""),
                caller.actsAs(Role.AUTHOR),
                caller.actsAs(Role.EDITOR),
                caller.actsAs(Role.ADMIN),
                notice);
    }
}
