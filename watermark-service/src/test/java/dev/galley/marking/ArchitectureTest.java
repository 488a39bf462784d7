package dev.galley.marking;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "dev.galley.marking", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule eachPackageUsesOnlyThePackagesListedForIt = layeredArchitecture()
            .consideringOnlyDependenciesInAnyPackage("dev.galley.marking..")
            .ensureAllClassesAreContainedInArchitecture()
            .layer("jobs")
            .definedBy("..marking.jobs")
            .layer("thumbnail")
            .definedBy("..marking.thumbnail")
            .layer("trace")
            .definedBy("..marking.trace")
            .layer("storage")
            .definedBy("..marking.storage")
            .layer("scratch")
            .definedBy("..marking.scratch")
            .layer("style")
            .definedBy("..marking.style")
            .layer("access")
            .definedBy("..marking.access")
            .layer("engine")
            .definedBy("..marking.engine")
            .whereLayer("jobs")
            .mayOnlyAccessLayers("style", "storage", "scratch", "engine")
            .whereLayer("thumbnail")
            .mayOnlyAccessLayers("storage", "scratch", "engine")
            .whereLayer("trace")
            .mayOnlyAccessLayers("scratch")
            .whereLayer("storage")
            .mayOnlyAccessLayers("scratch", "engine")
            .whereLayer("scratch")
            .mayOnlyAccessLayers("engine")
            .whereLayer("style")
            .mayNotAccessAnyLayer()
            .whereLayer("access")
            .mayNotAccessAnyLayer()
            .whereLayer("engine")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule noPackagesFormACycle =
            slices().matching("dev.galley.marking.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule onlyTheStorageAdaptersUseS3 = classes()
            .that()
            .resideOutsideOfPackage("..marking.storage")
            .should()
            .onlyDependOnClassesThat()
            .resideOutsideOfPackage("dev.galley.storage");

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
