package dev.galley.testing;

import java.util.concurrent.Callable;

/** Spares tests the checked exceptions of their own I/O, which only ever mean that the test has failed. */
public final class Unchecked {

    private Unchecked() {}

    public static <T> T get(Callable<T> action) {
        try {
            return action.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
