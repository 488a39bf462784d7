package dev.galley.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class SkippedTestsListenerTest {

    private static final PrerequisiteChecks WITHOUT_PROGRAMS = new PrerequisiteChecks(Map.of());

    @Test
    void eachSkippedTestIsNamedOnceWithItsReason() {
        assertThat(linesPrintedFor(SomeSkip.class))
                .containsExactly(
                        "Skipped SomeSkip.isDisabled: It is switched off.",
                        "Skipped SomeSkip.needs: It needs the program gs on the PATH.",
                        "Skipped SomeSkip.needs: It needs the program qpdf on the PATH.");
    }

    @Test
    void aClassThatIsSkippedAsAWholeTakesOneLine() {
        assertThat(linesPrintedFor(AllSkip.class))
                .singleElement()
                .asString()
                .endsWith("AllSkip: It needs the program chromium on the PATH.");
    }

    @Test
    void junitFindsTheListenerOnTheClassPath() {
        assertThat(ServiceLoader.load(TestExecutionListener.class))
                .hasAtLeastOneElementOfType(SkippedTestsListener.class);
    }

    private static List<String> linesPrintedFor(Class<?> tests) {
        List<String> lines = new ArrayList<>();
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestExecutionListenerAutoRegistration(false)
                        .build())
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(tests))
                                .build(),
                        new SkippedTestsListener(lines::add));
        return lines;
    }

    /** Input for the tests above. Maven does not run nested classes by themselves. */
    static class SomeSkip {

        @Test
        void runs() {
            WITHOUT_PROGRAMS.require(true, "nothing");
        }

        @Test
        @Disabled("It is switched off.")
        void isDisabled() {}

        @ParameterizedTest
        @ValueSource(strings = {"qpdf", "qpdf", "gs"})
        void needs(String program) {
            WITHOUT_PROGRAMS.requireProgram(program);
        }
    }

    static class AllSkip {

        @BeforeAll
        static void needsABrowser() {
            WITHOUT_PROGRAMS.requireProgram("chromium");
        }

        @Test
        void first() {}

        @Test
        void second() {}
    }
}
