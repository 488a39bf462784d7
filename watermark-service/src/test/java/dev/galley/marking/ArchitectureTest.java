package dev.galley.marking;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "dev.galley.marking", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule featuresUseOnlyWhatTheyNeed = layeredArchitecture()
            .consideringOnlyDependenciesInAnyPackage("dev.galley.marking..")
            .ensureAllClassesAreContainedInArchitecture()
            .layer("jobs")
            .definedBy("..jobs")
            .layer("trace")
            .definedBy("..trace")
            .layer("picture")
            .definedBy("..picture")
            .layer("look")
            .definedBy("..look")
            .layer("workshop")
            .definedBy("..workshop")
            .whereLayer("look")
            .mayOnlyBeAccessedByLayers("jobs")
            .whereLayer("workshop")
            .mayOnlyBeAccessedByLayers("jobs", "trace", "picture")
            .whereLayer("jobs")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("picture")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("trace")
            .mayNotBeAccessedByAnyLayer();

    @ArchTest
    static final ArchRule pdfS3AndKafkaAreReachedOnlyThroughGalleysLibraries = classes()
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    "dev.galley.marking..",
                    "dev.galley.events",
                    "dev.galley.messaging",
                    "dev.galley.operations..",
                    "dev.galley.storage",
                    "dev.galley.watermark",
                    "java..",
                    "jakarta..",
                    "io.quarkus.runtime..",
                    "io.smallrye.config",
                    "io.smallrye.mutiny..",
                    "org.eclipse.microprofile.reactive.messaging",
                    "org.hibernate.validator..",
                    "io.opentelemetry.api.trace",
                    "io.prometheus.metrics..",
                    "org.jboss.logging",
                    "org.jspecify..",
                    "com.github.benmanes.caffeine.cache");
}
