package dev.galley.system.harness;

import java.nio.file.Path;

/** The repository that is being tested. */
public final class Checkout {

    /** Maven runs tests in their module's folder. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Checkout() {}
}
