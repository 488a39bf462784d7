package dev.galley.system.harness;

import java.util.concurrent.Callable;

/** Spares tests the checked exceptions of the harness's own I/O, which only ever mean that the test has failed. */
final class Unchecked {

    private Unchecked() {}

    static <T> T get(Callable<T> action) {
        try {
            return action.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
