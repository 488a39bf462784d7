package dev.galley.articles;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import dev.galley.articles.article.application.ArticleChangeHandler;
import dev.galley.articles.article.application.ArticleChecker;
import dev.galley.articles.fixture.InMemoryGalley;
import dev.galley.articles.revision.application.TextComparison;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Rules are tested on in-memory adapters, so every port needs one, and a contract that holds it to the real one. */
@AnalyzeClasses(packages = "dev.galley.articles")
final class PortsTest {

    /** Its real adapter only computes, so tests use that one. */
    private static final Set<Class<?>> NEEDS_NO_SERVER = Set.of(TextComparison.class);

    /** Runs the contracts of the ports to the other services. It is in a later module, so only its source is at hand. */
    private static final Path SYSTEM_TEST =
            Checkout.ROOT.resolve("system-tests/src/test/java/dev/galley/system/ports/RemoteAdaptersIT.java");

    private PortsTest() {}

    @ArchTest
    static void everyPortHasAnInMemoryAdapter(JavaClasses classes) {
        assertThat(portsIn(classes))
                .isNotEmpty()
                .allSatisfy(port -> assertThat(port.getAllSubclasses())
                        .map(JavaClass::getSimpleName)
                        .contains("InMemory" + port.getSimpleName()));
    }

    @ArchTest
    static void everyPortHasAContractThatRunsAgainstTwoAdapters(JavaClasses classes) throws IOException {
        String systemTest = Files.readString(SYSTEM_TEST);

        assertThat(portsIn(classes)).isNotEmpty().allSatisfy(port -> {
            JavaClass contract = classes.get(port.getName() + "Contract");
            int systemTests = systemTest.contains(" extends " + contract.getSimpleName() + " ") ? 1 : 0;
            assertThat(contract.getSubclasses().size() + systemTests)
                    .as("the number of tests that run %s", contract.getSimpleName())
                    .isGreaterThanOrEqualTo(2);
        });
    }

    @ArchTest
    static void theInMemoryGalleyRunsEveryHandlerAndChecker(JavaClasses classes) {
        Map.of(ArticleChangeHandler.class, InMemoryGalley.HANDLERS, ArticleChecker.class, InMemoryGalley.CHECKERS)
                .forEach((type, listed) -> assertThat(classes.get(type).getAllSubclasses())
                        .filteredOn(bean -> bean.isAnnotatedWith("jakarta.inject.Singleton"))
                        .map(JavaClass::getName)
                        .containsExactlyInAnyOrderElementsOf(
                                listed.stream().map(Class::getName).toList()));
    }

    /** A port is an interface of the application layer that a bean or class of an outer layer implements. */
    private static Stream<JavaClass> portsIn(JavaClasses classes) {
        return classes.stream()
                .filter(type -> type.isInterface() && isProductionCode(type) && isInApplicationLayer(type))
                .filter(type -> type.getAllSubclasses().stream()
                        .anyMatch(adapter -> isProductionCode(adapter) && !isInApplicationLayer(adapter)))
                .filter(port -> !NEEDS_NO_SERVER.contains(port.reflect()));
    }

    private static boolean isInApplicationLayer(JavaClass type) {
        return type.getPackageName().endsWith(".application");
    }

    private static boolean isProductionCode(JavaClass type) {
        return !type.getSource().orElseThrow().getUri().toString().contains("/test-classes/");
    }
}
