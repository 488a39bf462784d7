package dev.galley.watermark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The public package is two layers. {@link Watermarker} is the facade above all internals, and the other public classes
 * are the values that the internals take and return.
 */
@AnalyzeClasses(packages = "dev.galley.watermark", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    private static final String API = "dev.galley.watermark";

    /** Each layer, with the layers that it may use. All but the first three are packages in {@code internal}. */
    private static final Map<String, List<String>> ALLOWED = Map.ofEntries(
            entry("cli", List.of("facade", "text", "values")),
            entry("facade", List.of("pdf", "image", "marker", "layout", "text", "io", "values")),
            entry("values", List.of("input")),
            entry(
                    "pdf",
                    List.of(
                            "pdf.trace",
                            "pdf.draw",
                            "pdf.scan",
                            "pdf.content",
                            "pdf.write",
                            "pdf.read",
                            "marker",
                            "layout",
                            "text",
                            "io",
                            "values",
                            "input")),
            entry("pdf.trace", List.of("pdf.draw", "pdf.content", "pdf.read", "layout", "io", "values", "input")),
            entry("pdf.draw", List.of("pdf.write", "layout", "text", "input", "cache")),
            entry("pdf.scan", List.of("pdf.read", "io", "values")),
            entry("pdf.content", List.of("pdf.read", "io", "values")),
            entry("pdf.write", List.of("pdf.read", "io", "values")),
            entry("pdf.read", List.of("layout", "io", "values")),
            entry("image", List.of("marker", "layout", "text", "io", "values", "input")),
            entry("marker", List.of("layout", "text", "io", "values")),
            entry("layout", List.of("text", "io", "values", "input")),
            entry("text", List.of("input", "cache")),
            entry("io", List.of("values")),
            entry("input", List.of()),
            entry("cache", List.of()));

    @ArchTest
    static final ArchRule eachLayerUsesOnlyTheLayersListedForIt = layers();

    @ArchTest
    static final ArchRule belowTheFacadeNoPackagesFormACycle = slices().matching("dev.galley.(**)")
            .should()
            .beFreeOfCycles()
            .ignoreDependency(belongToAnyOf(Watermarker.class), DescribedPredicate.alwaysTrue());

    @ArchTest
    static final ArchRule theApiAndTheLayoutUseOnlyTheJdk =
            mayUseLibraries(List.of(API, "..marker", "..layout", "..text", "..input", "..cache"));

    @ArchTest
    static final ArchRule theCommandLineUsesOnlyPicocli = mayUseLibraries(List.of("..cli"), "picocli..");

    @ArchTest
    static final ArchRule fileAccessUsesOnlyPdfBoxsIoInterfaces =
            mayUseLibraries(List.of("..internal.io"), "org.apache.pdfbox.io");

    @ArchTest
    static final ArchRule imagesUseNoPdfLibrary = mayUseLibraries(
            List.of("..image"), "com.drew..", "com.twelvemonkeys..", "org.w3c.dom", "org.apache.pdfbox.io");

    @ArchTest
    static final ArchRule pdfsUseOnlyPdfBoxAndTheJdksXml =
            mayUseLibraries(List.of("..pdf.."), "org.apache.pdfbox..", "org.w3c.dom", "org.xml.sax..");

    private static ArchRule layers() {
        LayeredArchitecture rule = layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage(API + "..")
                .ensureAllClassesAreContainedInArchitecture();
        for (String layer : ALLOWED.keySet()) {
            rule = rule.layer(layer).definedBy(classesOf(layer));
        }
        for (String layer : ALLOWED.keySet()) {
            String[] used = ALLOWED.get(layer).toArray(String[]::new);
            rule = used.length == 0
                    ? rule.whereLayer(layer).mayNotAccessAnyLayer()
                    : rule.whereLayer(layer).mayOnlyAccessLayers(used);
        }
        return rule;
    }

    private static DescribedPredicate<JavaClass> classesOf(String layer) {
        return switch (layer) {
            case "cli" -> resideInAPackage(API + ".cli");
            case "facade" -> belongToAnyOf(Watermarker.class);
            case "values" -> resideInAPackage(API).and(not(belongToAnyOf(Watermarker.class)));
            default -> resideInAPackage(API + ".internal." + layer);
        };
    }

    private static ArchRule mayUseLibraries(List<String> packages, String... libraries) {
        Stream<String> always = Stream.of("java..", "javax..", "org.jspecify..", API + "..");
        return classes()
                .that()
                .resideInAnyPackage(packages.toArray(String[]::new))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(always, Stream.of(libraries)).toArray(String[]::new));
    }
}
