package dev.galley.marking.engine;

/** Trying again will not help. The reason tells the file's owner why. */
public final class UnmarkableFile extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String reason;

    public UnmarkableFile(String reason) {
        super(reason);
        this.reason = reason;
    }

    public static UnmarkableFile missingOriginal() {
        return new UnmarkableFile("The original is no longer in storage.");
    }

    public String reason() {
        return reason;
    }
}
