package dev.galley.articles;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import dev.galley.articles.article.application.ArticleChangeHandler;
import dev.galley.articles.delivery.application.DeadLetters;
import dev.galley.articles.delivery.application.Deliveries;
import dev.galley.articles.delivery.application.MailPreferences;
import dev.galley.articles.delivery.application.Webhooks;
import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.fixture.InMemoryGalley;
import dev.galley.articles.revision.application.TextComparison;
import dev.galley.articles.trace.application.TraceCodeFinder;
import java.util.Set;
import java.util.stream.Stream;

/** Rules are tested on in-memory adapters, so every port needs one, and a contract that holds it to the real one. */
@AnalyzeClasses(packages = "dev.galley.articles")
final class PortsTest {

    /** Its real adapter only computes, so tests use that one. */
    private static final Set<Class<?>> NEEDS_NO_SERVER = Set.of(TextComparison.class);

    /** Another service does their work, and only the system tests can run it. */
    private static final Set<Class<?>> REMOTE = Set.of(
            Thumbnails.class,
            TraceCodeFinder.class,
            Deliveries.class,
            Webhooks.class,
            DeadLetters.class,
            MailPreferences.class);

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
    static void everyLocalPortHasAContractThatRunsAgainstTwoAdapters(JavaClasses classes) {
        assertThat(portsIn(classes).filter(port -> !REMOTE.contains(port.reflect())))
                .isNotEmpty()
                .allSatisfy(port -> assertThat(
                                classes.get(port.getName() + "Contract").getSubclasses())
                        .as("the tests that run %sContract", port.getSimpleName())
                        .hasSizeGreaterThanOrEqualTo(2));
    }

    @ArchTest
    static void theInMemoryGalleyRunsEveryHandler(JavaClasses classes) {
        assertThat(classes.get(ArticleChangeHandler.class).getAllSubclasses())
                .filteredOn(handler -> handler.isAnnotatedWith("jakarta.inject.Singleton"))
                .map(JavaClass::getName)
                .containsExactlyInAnyOrderElementsOf(
                        InMemoryGalley.HANDLERS.stream().map(Class::getName).toList());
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
