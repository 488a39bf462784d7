package dev.galley.articles.signin.pages;

import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.web.pages.Form;

/** Reads the two fields of the template {@code newPassword}. */
final class NewPasswordFields {

    private NewPasswordFields() {}

    static Password read(Form form) {
        Password password = Password.chosen("the password", form.text("password"));
        if (!password.equals(Password.entered(form.text("repeated")))) {
            throw new Refusal(Refusal.Kind.INVALID_FIELD, "The two passwords differ");
        }
        return password;
    }
}
