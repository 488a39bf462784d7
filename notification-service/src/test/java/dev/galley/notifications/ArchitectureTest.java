package dev.galley.notifications;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.galley.notifications.delivery.DeliveryChannel;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

@AnalyzeClasses(packages = "dev.galley.notifications", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule everyClassBelongsToAFeature = classes()
            .should()
            .resideInAnyPackage(
                    "..delivery",
                    "..notifications.database",
                    "..notifications.http",
                    "..notifications.time",
                    "..queue",
                    "..deliverylog",
                    "..mail",
                    "..preference",
                    "..webhook",
                    "..deadletter",
                    "..erasure");

    @ArchTest
    static final ArchRule packagesHaveNoCycles =
            slices().matching("dev.galley.notifications.(*)").should().beFreeOfCycles();

    /** Quarkus would silently leave out a channel that is not a bean. */
    @ArchTest
    static final ArchRule everyChannelIsABean =
            classes().that().implement(DeliveryChannel.class).should().beAnnotatedWith(Singleton.class);

    @ArchTest
    static final ArchRule theClockKnowsNoFeature =
            mayUse("..notifications.time", "jakarta.inject", "jakarta.enterprise.inject");

    @ArchTest
    static final ArchRule deliveryKnowsOnlyTheEvents = mayUse("..delivery", "java.security", "javax.crypto..");

    @ArchTest
    static final ArchRule theDatabaseKnowsNoFeature =
            mayUse("..notifications.database", "java.sql", "javax.sql", "dev.galley.database", "jakarta.inject");

    @ArchTest
    static final ArchRule sharedHttpCodeKnowsNoFeature = servesRoutes(
            "..notifications.http", "dev.galley.operations", "io.quarkus.runtime", "jakarta.enterprise.inject");

    @ArchTest
    static final ArchRule theLogKnowsNoChannel = servesRoutes("..deliverylog", "io.quarkus.arc");

    @ArchTest
    static final ArchRule preferencesServeTheMail = servesRoutes("..preference", "..notifications.mail");

    @ArchTest
    static final ArchRule webhooksKnowNeitherMailNorTheQueue = servesRoutes(
            "..webhook",
            "dev.galley.messaging",
            "java.net",
            "java.security",
            "jakarta.annotation",
            "org.hibernate.validator..",
            "io.smallrye.config",
            "io.smallrye.common.net",
            "org.apache.hc..",
            "org.jboss.logging");

    @ArchTest
    static final ArchRule deadLettersAreNotInterpreted = servesRoutes(
            "..deadletter",
            "..erasure",
            "com.fasterxml.jackson..",
            "org.apache.kafka..",
            "io.smallrye.mutiny..",
            "io.smallrye.reactive.messaging.kafka",
            "org.eclipse.microprofile.reactive.messaging",
            "org.jboss.logging");

    @ArchTest
    static final ArchRule erasureWorksOnTheTablesAlone =
            mayUse("..erasure", "..notifications.database", "java.sql", "com.fasterxml.jackson..");

    @ArchTest
    static final ArchRule theQueueKnowsNoChannel = mayUse(
            "..queue",
            "..erasure",
            "dev.galley.database",
            "dev.galley.messaging",
            "dev.galley.operations..",
            "io.opentelemetry.api.trace",
            "io.prometheus.metrics..",
            "jakarta.annotation",
            "..notifications.database",
            "java.sql",
            "jakarta.inject",
            "jakarta.enterprise..",
            "jakarta.validation..",
            "org.hibernate.validator..",
            "io.quarkus.arc",
            "io.quarkus.runtime",
            "io.quarkus.scheduler",
            "io.smallrye.config",
            "io.smallrye.mutiny..",
            "org.eclipse.microprofile.reactive.messaging",
            "org.jboss.logging");

    @ArchTest
    static final ArchRule mailKnowsNeitherKafkaNorTheDatabase = mayUse(
            "..notifications.mail",
            "java.net",
            "java.security",
            "jakarta.inject",
            "jakarta.annotation",
            "jakarta.mail..",
            "dev.galley.operations",
            "jakarta.validation..",
            "org.hibernate.validator..",
            "org.eclipse.angus.mail..",
            "io.quarkus.qute",
            "io.smallrye.config",
            "org.jboss.logging");

    private static ArchRule servesRoutes(String feature, String... packages) {
        Stream<String> routes = Stream.of(
                "..notifications.http",
                "..notifications.database",
                "java.sql",
                "jakarta.inject",
                "jakarta.ws.rs..",
                "org.jboss.resteasy.reactive..");
        return mayUse(feature, Stream.concat(routes, Stream.of(packages)).toArray(String[]::new));
    }

    private static ArchRule mayUse(String feature, String... packages) {
        Stream<String> always = Stream.of(
                feature,
                "..delivery",
                "dev.galley.events",
                "java.lang..",
                "java.util..",
                "java.time..",
                "java.io",
                "java.nio..",
                "org.jspecify..");
        return classes()
                .that()
                .resideInAPackage(feature)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(always, Stream.of(packages)).toArray(String[]::new));
    }
}
