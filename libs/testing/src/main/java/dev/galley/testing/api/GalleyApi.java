package dev.galley.testing.api;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The API and the pages of a running article-service, alone or as part of a whole system. */
public interface GalleyApi {

    URI url();

    String adminToken();

    default Client anonymous() {
        return new Client(url(), Map.of());
    }

    default Client withToken(String token) {
        return anonymous().with("Authorization", "Bearer " + token);
    }

    /** The user {@code admin}, whose only role is {@code admin}. */
    default Client admin() {
        return withToken(adminToken());
    }

    /** A new user with a name and an address of their own. */
    default User newUser(String... roles) {
        String username = (roles.length == 0 ? "user" : roles[0]) + "-"
                + UUID.randomUUID().toString().substring(0, 8);
        String email = username + "@example.org";
        admin().post("/users", Map.of("username", username, "email", email, "roles", List.of(roles), "invite", false))
                .expect(201);
        String token =
                admin().post("/users/" + username + "/tokens").expect(201).text("/token");
        return new User(url(), username, email, token);
    }

    /** Sets a password with which the user can sign in, and returns it. */
    default String setNewPassword(User user) {
        String password = UUID.randomUUID().toString();
        admin().put("/users/" + user.username() + "/password", Map.of("password", password))
                .expect(204);
        return password;
    }
}
