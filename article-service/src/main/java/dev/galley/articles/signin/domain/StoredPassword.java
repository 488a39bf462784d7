package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Makers;

/** An account's password, and who else could know it. */
public record StoredPassword(PasswordHash hash, Makers makers) {}
