package dev.galley.testing;

import java.nio.file.Path;

/** The repository that is being tested. */
public final class Checkout {

    /** Maven runs tests in their module's folder. {@code -Dgalley.checkout} names another checkout, such as a release's. */
    public static final Path ROOT = Path.of(System.getProperty("galley.checkout", ".."))
            .toAbsolutePath()
            .normalize();

    private Checkout() {}

    public static String jarOf(String service) {
        return ROOT.resolve(service + "/target/quarkus-app/quarkus-run.jar").toString();
    }
}
