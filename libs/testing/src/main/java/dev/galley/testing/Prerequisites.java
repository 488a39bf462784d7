package dev.galley.testing;

import java.nio.file.Path;

/**
 * Checks for something that a test needs and a machine may lack. Without it the test is skipped, and
 * {@link SkippedTestsListener} prints why. When the environment variable {@code CI} is set the test fails instead, so
 * that a green build has run everything.
 */
public final class Prerequisites {

    private static final PrerequisiteChecks MACHINE = new PrerequisiteChecks(System.getenv());

    private Prerequisites() {}

    /** Returns the file of a program on the PATH. Several names are alternatives, and the first one found is taken. */
    public static Path requireProgram(String... names) {
        return MACHINE.requireProgram(names);
    }

    /** Requires one installed font that has every character of the text. */
    public static void requireFontFor(String text) {
        MACHINE.requireFontFor(text);
    }

    /**
     * Requires anything else.
     *
     * @param need what follows "It needs" in the message, for example {@code "curl 7.82 or newer"}
     */
    public static void require(boolean present, String need) {
        MACHINE.require(present, need);
    }
}
