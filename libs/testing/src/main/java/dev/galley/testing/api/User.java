package dev.galley.testing.api;

import java.net.URI;
import java.util.Map;

/** A client that is signed in as one user. */
public final class User extends Client {

    private final String username;
    private final String email;
    private final String token;

    public User(URI base, String username, String email, String token) {
        super(base, Map.of("Authorization", "Bearer " + token));
        this.username = username;
        this.email = email;
        this.token = token;
    }

    public String username() {
        return username;
    }

    public String email() {
        return email;
    }

    public String token() {
        return token;
    }

    @Override
    public String toString() {
        return username;
    }
}
