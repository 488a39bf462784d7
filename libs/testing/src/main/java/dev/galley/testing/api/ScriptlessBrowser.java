package dev.galley.testing.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks for pages as a browser without scripts does: it keeps cookies and says where its forms come from. It follows no redirect. */
public final class ScriptlessBrowser {

    private final GalleyApi galley;
    private final Map<String, String> cookies;
    private final Map<String, String> headers;
    private final URI baseUrl;

    public ScriptlessBrowser(GalleyApi galley) {
        this(galley, galley.url(), new HashMap<>(), Map.of());
    }

    private ScriptlessBrowser(GalleyApi galley, URI baseUrl, Map<String, String> cookies, Map<String, String> headers) {
        this.galley = galley;
        this.baseUrl = baseUrl;
        this.cookies = cookies;
        this.headers = headers;
    }

    /** Gives the user a new password, and signs in with it. */
    public static ScriptlessBrowser signedIn(GalleyApi galley, User user) {
        return signedIn(galley, user, galley.setNewPassword(user));
    }

    public static ScriptlessBrowser signedIn(GalleyApi galley, User user, String password) {
        ScriptlessBrowser browser = new ScriptlessBrowser(galley);
        browser.signIn(user.username(), password).expect(303);
        return browser;
    }

    /** The same browser, whose requests reach this replica. */
    public ScriptlessBrowser at(URI replica) {
        return new ScriptlessBrowser(galley, replica, cookies, headers);
    }

    public ScriptlessBrowser with(String header, String value) {
        return new ScriptlessBrowser(galley, baseUrl, cookies, Map.of(header, value));
    }

    /** Another browser that has copied this one's cookies. */
    public ScriptlessBrowser copy() {
        return new ScriptlessBrowser(galley, baseUrl, new HashMap<>(cookies), headers);
    }

    public Response get(String path) {
        return keepCookies(client().get(baseUrl.resolve(path).toString()));
    }

    public Response post(String path, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return keepCookies(client().send(
                        "POST",
                        baseUrl.resolve(path).toString(),
                        "application/x-www-form-urlencoded",
                        BodyPublishers.ofString(form)));
    }

    public Response signIn(String name, String password) {
        return post("/sign-in", Map.of("username", name, "password", password));
    }

    public Response choosePassword(String link, String password) {
        return post(link, Map.of("password", password, "repeated", password));
    }

    public boolean isSignedIn() {
        Response page = get("/settings/password");
        assertThat(page.status()).as("%s", page).isIn(200, 303);
        return page.status() == 200;
    }

    public @Nullable String cookie(String purpose) {
        return cookies.get("galley-" + purpose + "-" + galley.url().getPort());
    }

    private Client client() {
        Client client = galley.anonymous().with("Accept", "text/html,*/*").with("Sec-Fetch-Site", "same-origin");
        if (!cookies.isEmpty()) {
            client = client.with(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        for (var header : headers.entrySet()) {
            client = client.with(header.getKey(), header.getValue());
        }
        return client;
    }

    private Response keepCookies(Response answer) {
        for (String header : answer.raw().headers().allValues("Set-Cookie")) {
            String[] cookie = header.substring(0, header.indexOf(';')).split("=", 2);
            cookies.compute(cookie[0], (name, old) -> header.contains("Max-Age=0;") ? null : cookie[1]);
        }
        return answer;
    }
}
