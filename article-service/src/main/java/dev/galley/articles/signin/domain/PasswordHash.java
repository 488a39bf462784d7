package dev.galley.articles.signin.domain;

/** What Galley keeps of a password. It names its own algorithm, cost and salt. */
public record PasswordHash(String encoded) {

    @Override
    public String toString() {
        return "PasswordHash[hidden]";
    }
}
