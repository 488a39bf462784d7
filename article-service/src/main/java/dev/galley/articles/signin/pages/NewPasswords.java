package dev.galley.articles.signin.pages;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.signin.domain.Password;

/** Reads the two fields of the template {@code newPassword}. */
final class NewPasswords {

    private NewPasswords() {}

    static Password in(Form form) {
        Password password = Password.chosen("the password", form.text("password"));
        if (!password.equals(Password.typed(form.text("repeated")))) {
            throw new Refusal(Refusal.Kind.INVALID_FIELD, "The two passwords differ");
        }
        return password;
    }
}
