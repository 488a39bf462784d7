package dev.galley.articles;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import java.util.List;

/** A feature may use only the features that are listed before it, so no two can depend on each other. */
@AnalyzeClasses(packages = FeatureOrderTest.ROOT, importOptions = ImportOption.DoNotIncludeTests.class)
final class FeatureOrderTest {

    static final String ROOT = "dev.galley.articles";

    private static final List<String> ORDER = List.of(
            // What every feature builds on.
            "input",
            "crypto",
            "paging",
            "async",
            "database",
            "outbox",
            "otherservices",
            "api",
            "upload",
            // Who is calling.
            "account",
            "web",
            "idempotency",
            "signin",
            // An article and what belongs to it.
            "article",
            "history",
            "revision",
            "comment",
            "reviewer",
            "reader",
            "file",
            "recipient",
            // What puts several of those together.
            "access",
            "trace",
            "recovery",
            "importexport",
            "published",
            "overview",
            "handover",
            "useradmin",
            "delivery");

    private FeatureOrderTest() {}

    @ArchTest
    static void everyFeatureHasAPlaceInTheOrder(JavaClasses classes) {
        assertThat(classes.stream().map(FeatureOrderTest::featureOf).distinct())
                .containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @ArchTest
    static void aFeatureUsesOnlyThoseBeforeIt(JavaClasses classes) {
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                        .filter(use -> placeOf(use.getTargetClass()) > placeOf(use.getOriginClass()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static int placeOf(JavaClass type) {
        return ORDER.indexOf(featureOf(type));
    }

    private static String featureOf(JavaClass type) {
        return type.getPackageName().substring(ROOT.length() + 1).split("\\.", 2)[0];
    }
}
