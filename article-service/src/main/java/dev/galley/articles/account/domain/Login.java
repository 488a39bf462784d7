package dev.galley.articles.account.domain;

import dev.galley.articles.common.domain.EmailAddress;
import dev.galley.articles.common.domain.Refusal;

/** What someone typed to say who they are: a username or a mail address, in any case, or nonsense. */
public record Login(String key) {

    private static final int LONGEST = 254;

    public static Login typed(String text) {
        String name = text.strip();
        if (name.length() > LONGEST) {
            return new Login("");
        }
        try {
            return new Login(
                    name.contains("@")
                            ? EmailAddress.parse("login", name).key()
                            : Username.parse("login", name).key());
        } catch (Refusal nobodys) {
            return new Login("");
        }
    }

    public boolean isAddress() {
        return key.contains("@");
    }
}
