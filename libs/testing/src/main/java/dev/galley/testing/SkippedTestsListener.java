package dev.galley.testing;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Ends a module's test run with a line for each skipped test and its reason, since Maven prints only their number.
 * JUnit finds this listener on the class path.
 */
public final class SkippedTestsListener implements TestExecutionListener {

    /** A set, so that the cases of a parameterized test that lack the same thing take one line. */
    private final Set<String> lines = new ConcurrentSkipListSet<>();

    private final Consumer<String> output;

    public SkippedTestsListener() {
        // Surefire replaces System.out after it has made the listeners.
        this(line -> System.out.println(line));
    }

    SkippedTestsListener(Consumer<String> output) {
        this.output = output;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        lines.add("Skipped " + nameOf(test) + ": " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            executionSkipped(
                    test, result.getThrowable().map(Throwable::getMessage).orElse("It gave no reason."));
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        lines.forEach(output);
        lines.clear();
    }

    private static String nameOf(TestIdentifier test) {
        TestSource source = test.getSource().orElse(null);
        if (source instanceof MethodSource method) {
            return method.getJavaClass().getSimpleName() + "." + method.getMethodName();
        }
        return test.getDisplayName();
    }
}
