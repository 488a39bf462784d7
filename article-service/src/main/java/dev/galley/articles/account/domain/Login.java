package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;

/** What someone typed to say who they are: a username or a mail address, in any case, or nonsense. */
public record Login(String key) {

    private static final int MAX_LENGTH = 254;

    public static Login parse(String text) {
        String name = text.strip();
        if (name.length() > MAX_LENGTH) {
            return new Login("");
        }
        try {
            return new Login(
                    name.contains("@")
                            ? EmailAddress.parse("login", name).key()
                            : Username.parse("login", name).key());
        } catch (Refusal invalid) {
            return new Login("");
        }
    }

    public boolean isAddress() {
        return key.contains("@");
    }
}
