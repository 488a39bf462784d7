package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.input.domain.Refusal;
import java.text.Normalizer;

/** A password as typed, normalized so that it is the same from every keyboard (NIST SP 800-63B, 5.1.1.2). */
public record Password(String text) {

    public static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;
    private static final int MIN_DISTINCT = 5;

    /** Anything may be tried. What is too long to be a password is cut, which keeps it wrong and makes it cheap. */
    public static Password entered(String text) {
        String bounded = text.codePoints()
                .limit(4L * MAX_LENGTH + 1)
                .map(c -> Character.getType(c) == Character.SURROGATE ? '?' : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return new Password(Normalizer.normalize(bounded, Normalizer.Form.NFKC));
    }

    /** A new password, which has to be worth having. */
    public static Password chosen(String field, String text) {
        Password password = entered(text);
        long length = password.text.codePoints().count();
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw Refusal.invalid(field, "must be " + MIN_LENGTH + " to " + MAX_LENGTH + " characters long");
        }
        if (password.text.codePoints().distinct().count() < MIN_DISTINCT) {
            throw Refusal.invalid(field, "must have at least " + MIN_DISTINCT + " different characters");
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
