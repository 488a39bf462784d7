package dev.galley.local;

/** Why Galley cannot start, in one line that its operator can act on. */
public final class LaunchFailure extends RuntimeException {

    public LaunchFailure(String explanation) {
        super(explanation);
    }

    public LaunchFailure(String explanation, Throwable cause) {
        super(explanation, cause);
    }
}
