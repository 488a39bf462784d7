package dev.galley.system.harness;

import org.junit.jupiter.api.Order;

/**
 * Places in the order of the test classes. Those that mostly wait keep the default, and so run while the second thread
 * is busy with its own JVMs.
 */
public final class ClassOrder {

    /** For classes that keep the processors busy. */
    public static final int BUSY = Order.DEFAULT + 1;

    public static final int AFTER_BUSY = BUSY + 1;

    private ClassOrder() {}
}
