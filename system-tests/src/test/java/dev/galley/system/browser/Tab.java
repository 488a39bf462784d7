package dev.galley.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotCaret;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One person at a browser. They find things by their names and labels, and say yes to every question. */
final class Tab {

    private static final Path SCREENS = Path.of("target", "screens");
    private static final List<String> WCAG_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    private final Page page;
    private final List<String> problems = new ArrayList<>();
    private final List<String> dialogs = new ArrayList<>();
    private int loads;

    Tab(Page page) {
        this.page = page;
        page.setViewportSize(1280, 800);
        page.onLoad(loaded -> loads++);
        page.onPageError(problems::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                problems.add(message.text());
            }
        });
        page.onDialog(dialog -> {
            if (dialog.type().equals("alert")) {
                problems.add("A user's text ran as a script on " + page.url());
            }
            dialogs.add(dialog.type());
            dialog.accept();
        });
    }

    Page page() {
        return page;
    }

    List<String> problems() {
        return problems;
    }

    /** The kinds of dialog that were shown so far. */
    List<String> dialogs() {
        return dialogs;
    }

    Tab open(String address) {
        page.navigate(address);
        return this;
    }

    Tab signIn(String name, String password) {
        return fill("Username or email", name).fill("Password", password).submit("Sign in");
    }

    Tab fill(String label, String text) {
        field(label).fill(text);
        return this;
    }

    Locator field(String label) {
        return page.getByLabel(Pattern.compile("^\\s*" + label)).and(page.locator("input, textarea, select"));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Presses a button that changes a part of the page. */
    Tab press(String button) {
        button(button).click();
        return this;
    }

    /** Presses a button that leads to a new page, and waits for that. */
    Tab submit(String button) {
        return awaitNavigation(() -> button(button).click());
    }

    Tab follow(String link) {
        return awaitNavigation(() -> link(link).first().click());
    }

    Tab awaitNavigation(Runnable action) {
        int before = loads;
        action.run();
        page.waitForCondition(() -> loads > before);
        return this;
    }

    /** Drops a file as from the desktop, on the place with these words. */
    Tab drop(String place, String name, byte[] content) {
        var transfer =
                page.evaluateHandle("""
                ([name, content]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
                  return transfer;
                }""", List.of(name, Base64.getEncoder().encodeToString(content)));
        page.getByText(place).dispatchEvent("drop", Map.of("dataTransfer", transfer));
        return this;
    }

    byte[] download(String link) {
        try {
            return Files.readAllBytes(
                    page.waitForDownload(() -> link(link).click()).path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until all these words are to be seen. */
    Tab shows(String... texts) {
        for (String text : texts) {
            assertThat(page.getByText(text)
                            .filter(new Locator.FilterOptions().setVisible(true))
                            .first())
                    .isVisible();
        }
        return this;
    }

    /**
     * Checks the page against WCAG AA in light on a desktop and in dark on a phone. With
     * {@code -Dgalley.screenshots=true} it keeps a screenshot of each in target/screens.
     */
    Tab checkAccessibility(String name) {
        checkAccessibility(name + "-phone", 360, ColorScheme.DARK);
        checkAccessibility(name + "-desktop", 1280, ColorScheme.LIGHT);
        return this;
    }

    private void checkAccessibility(String name, int width, ColorScheme scheme) {
        page.setViewportSize(width, 800);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        if (Boolean.getBoolean("galley.screenshots")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(SCREENS.resolve(name + ".png"))
                    .setFullPage(true)
                    .setCaret(ScreenshotCaret.INITIAL));
        }
        if (page.evaluate("document.documentElement.scrollWidth > innerWidth").equals(true)) {
            problems.add(name + " scrolls sideways");
        }
        var audit = new AxeBuilder(page).withTags(WCAG_AA).setLegacyMode(true).analyze();
        if (audit.getPasses().isEmpty()) {
            problems.add(name + " was not audited");
        }
        audit.getViolations()
                .forEach(rule -> problems.add(name + ": " + rule.getHelp() + " "
                        + rule.getNodes().get(0).getHtml()));
    }
}
