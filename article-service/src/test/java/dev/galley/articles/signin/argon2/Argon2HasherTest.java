package dev.galley.articles.signin.argon2;

import dev.galley.articles.signin.application.PasswordHasherContract;

class Argon2HasherTest extends PasswordHasherContract {

    Argon2HasherTest() {
        super(new Argon2Hasher());
    }
}
