package dev.galley.notifications;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.stream.Stream;

@AnalyzeClasses(packages = "dev.galley.notifications", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule everyClassBelongsToAFeature =
            classes().should().resideInAnyPackage("..delivery", "..queue", "..mail");

    @ArchTest
    static final ArchRule deliveryKnowsOnlyTheEvents = mayUse("..delivery");

    @ArchTest
    static final ArchRule theQueueKnowsNoChannel = mayUse(
            "..queue",
            "dev.galley.messaging",
            "java.sql",
            "javax.sql",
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
            "jakarta.inject",
            "jakarta.annotation",
            "jakarta.mail..",
            "jakarta.validation..",
            "org.hibernate.validator..",
            "org.eclipse.angus.mail..",
            "io.quarkus.qute",
            "io.smallrye.config",
            "org.eclipse.microprofile.config.inject",
            "org.jboss.logging");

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
