package dev.galley.watermark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.stream.Stream;

@AnalyzeClasses(packages = "dev.galley.watermark", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    private static final String OWN = "dev.galley.watermark..";
    private static final String PDFBOX = "org.apache.pdfbox..";

    @ArchTest
    static final ArchRule theApiShowsNoLibrary = mayUse("dev.galley.watermark", OWN);

    @ArchTest
    static final ArchRule theCommandLineUsesOnlyTheApi = mayUse("..cli", "..cli", "picocli..");

    @ArchTest
    static final ArchRule textKnowsNoPage = mayUse("..internal.text", "..internal", "..internal.text");

    @ArchTest
    static final ArchRule layoutKnowsNoFileType =
            mayUse("..internal.layout", "..internal", "..internal.text", "..internal.layout");

    @ArchTest
    static final ArchRule imagesKnowNothingOfPdf = mayUse(
            "..internal.image",
            "..internal",
            "..internal.text",
            "..internal.layout",
            "..internal.image",
            "com.drew..",
            "org.w3c.dom",
            "org.apache.pdfbox.io");

    @ArchTest
    static final ArchRule pdfIsPdfBoxAndNothingElse = mayUse(
            "..internal.pdf..", "..internal", "..internal.text", "..internal.layout", "..internal.pdf..", PDFBOX);

    @ArchTest
    static final ArchRule writingKnowsNothingOfMarks =
            mayUse("..pdf.write", "..internal", "..pdf.read", "..pdf.write", PDFBOX);

    private static ArchRule mayUse(String user, String... packages) {
        Stream<String> always = Stream.of("java..", "javax..", "org.jspecify..", "dev.galley.watermark");
        return classes()
                .that()
                .resideInAPackage(user)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(always, Stream.of(packages)).toArray(String[]::new));
    }
}
