package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.common.domain.Refusal;
import java.text.Normalizer;

/** A password as typed, normalized so that it is the same from every keyboard (NIST SP 800-63B, 5.1.1.2). */
public record Password(String text) {

    public static final int SHORTEST = 12;
    private static final int LONGEST = 200;
    private static final int FEWEST_DIFFERENT = 5;

    /** Anything may be tried. What is too long to be a password is cut, which keeps it wrong and makes it cheap. */
    public static Password typed(String text) {
        String bounded = text.codePoints()
                .limit(4L * LONGEST + 1)
                .map(c -> Character.getType(c) == Character.SURROGATE ? '?' : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return new Password(Normalizer.normalize(bounded, Normalizer.Form.NFKC));
    }

    /** A new password, which has to be worth having. */
    public static Password chosen(String field, String text) {
        Password password = typed(text);
        long length = password.text.codePoints().count();
        if (length < SHORTEST || length > LONGEST) {
            throw Refusal.invalid(field, "must be " + SHORTEST + " to " + LONGEST + " characters long");
        }
        if (password.text.codePoints().distinct().count() < FEWEST_DIFFERENT) {
            throw Refusal.invalid(field, "must have at least " + FEWEST_DIFFERENT + " different characters");
        }
        return password;
    }

    public void requireUnlike(Account owner) {
        if (text.equalsIgnoreCase(owner.username().value())
                || text.equalsIgnoreCase(owner.email().value())) {
            throw Refusal.invalid("password", "must not be the username or the mail address");
        }
    }

    @Override
    public String toString() {
        return "Password[hidden]";
    }
}
