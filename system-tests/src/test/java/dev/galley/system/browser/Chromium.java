package dev.galley.system.browser;

import static dev.galley.testing.Prerequisites.require;
import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.galley.system.harness.Galley;
import dev.galley.testing.api.User;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The Chromium that is on the PATH, kept from reaching anything but loopback. */
final class Chromium implements AutoCloseable {

    /** Only ends a test that has failed; it asserts nothing about speed. */
    private static final double TIMEOUT_MILLIS = 90_000;

    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Browser browser = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(executable())
                    .setArgs(FLAGS));
    private final List<Tab> open = new ArrayList<>();

    private Chromium() {
        PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
    }

    /** Someone in Tokyo, with cookies of their own, who is not signed in. */
    Tab visitor(Galley galley) {
        var context = browser.newContext(new Browser.NewContextOptions()
                .setBaseURL(galley.url().toString())
                .setTimezoneId("Asia/Tokyo")
                .setLocale("en-GB"));
        context.setDefaultTimeout(TIMEOUT_MILLIS);
        Tab tab = new Tab(context.newPage());
        open.add(tab);
        return tab;
    }

    Tab signedIn(Galley galley, User user) {
        return visitor(galley).open("/settings/password").signIn(user.username(), galley.setNewPassword(user));
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Path executable() {
        return requireProgram("chromium", "chromium-browser", "google-chrome");
    }

    /** After each test it closes the tabs, and fails the test for any problem that they met. */
    static final class Extension implements BeforeAllCallback, ParameterResolver, AfterEachCallback {

        @Override
        public void beforeAll(ExtensionContext context) {
            require(Boolean.getBoolean("galley.browser"), "Maven's profile \"browser\": mvn verify -Pbrowser");
            executable();
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Chromium.class;
        }

        @Override
        public Chromium resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return of(context);
        }

        @Override
        public void afterEach(ExtensionContext context) {
            List<Tab> tabs = List.copyOf(of(context).open);
            of(context).open.clear();
            tabs.forEach(tab -> tab.page().context().close());
            assertThat(tabs.stream().flatMap(tab -> tab.problems().stream()))
                    .as("problems in the pages")
                    .isEmpty();
        }

        private static Chromium of(ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Chromium.class, key -> new Chromium(), Chromium.class);
        }
    }
}
