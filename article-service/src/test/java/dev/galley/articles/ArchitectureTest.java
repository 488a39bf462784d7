package dev.galley.articles;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.idempotency.http.Idempotent;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestResponse;

/** Each layer lists what it may use, so that a new dependency is a decision and never an accident. */
@AnalyzeClasses(packages = "dev.galley.articles", importOptions = ImportOption.DoNotIncludeTests.class)
final class ArchitectureTest {

    private static final List<String> DOMAIN =
            List.of("java..", "javax.crypto..", "org.jspecify..", "dev.galley.articles.*.domain");
    private static final List<String> APPLICATION = plus(
            DOMAIN,
            "dev.galley.articles.*.application",
            "dev.galley.events",
            "dev.galley.history",
            "io.smallrye.mutiny..",
            "jakarta.inject",
            "io.quarkus.arc");

    @ArchTest
    static final ArchRule DOMAIN_USES_ONLY_THE_JDK = layer("domain", DOMAIN);

    @ArchTest
    static final ArchRule USE_CASES_KNOW_NO_ADAPTER = layer("application", APPLICATION);

    @ArchTest
    static final ArchRule HTTP_KNOWS_NO_DATABASE = layer(
            "http",
            plus(
                    APPLICATION,
                    "dev.galley.articles.*.http",
                    "dev.galley.articles.web.pages",
                    "dev.galley.articles.async.vertx",
                    "dev.galley.operations",
                    "dev.galley.messaging",
                    "jakarta.ws.rs..",
                    "jakarta.enterprise..",
                    "jakarta.interceptor",
                    "jakarta.annotation",
                    "org.jboss.resteasy.reactive..",
                    "io.vertx.core..",
                    "io.vertx.ext.web",
                    "io.quarkus.qute",
                    "io.quarkus.logging",
                    "io.smallrye.common.vertx",
                    "io.quarkus.smallrye.openapi",
                    "org.eclipse.microprofile.openapi..",
                    "com.fasterxml.jackson..",
                    "com.github.benmanes.caffeine.cache",
                    "org.apache.commons.csv",
                    "org.commonmark..",
                    "javax.xml.stream"));

    @ArchTest
    static final ArchRule PAGES_KNOW_NO_DATABASE = layer(
            "pages",
            plus(
                    APPLICATION,
                    "dev.galley.articles.*.pages",
                    "dev.galley.articles.*.http",
                    "dev.galley.articles.async.vertx",
                    "dev.galley.operations",
                    "jakarta.ws.rs..",
                    "org.jboss.resteasy.reactive..",
                    "io.vertx.core..",
                    "io.quarkus.qute",
                    "io.quarkus.logging",
                    "com.github.benmanes.caffeine.cache",
                    "org.commonmark.."));

    @ArchTest
    static final ArchRule PERSISTENCE_KNOWS_NO_HTTP = layer(
            "persistence",
            plus(
                    APPLICATION,
                    "dev.galley.articles.*.persistence",
                    "dev.galley.articles.async.vertx",
                    "dev.galley.messaging",
                    "dev.galley.database",
                    "dev.galley.operations..",
                    "javax.sql",
                    "jakarta.persistence",
                    "org.hibernate..",
                    "com.fasterxml.jackson..",
                    "io.vertx.core",
                    "io.smallrye.common.vertx"));

    @ArchTest
    static final ArchRule LISTENERS_CALL_USE_CASES = layer(
            "messaging",
            plus(
                    APPLICATION,
                    "dev.galley.articles.*.messaging",
                    "dev.galley.messaging",
                    "org.eclipse.microprofile.reactive.messaging"));

    @ArchTest
    static final ArchRule CLIENTS_ARE_ADAPTERS = layer(
            "client",
            plus(APPLICATION, "dev.galley.articles.*.client", "dev.galley.operations", "com.fasterxml.jackson.."));

    @ArchTest
    static final ArchRule VERTX_CLASSES_KNOW_NO_FEATURE = layer(
            "vertx",
            plus(
                    APPLICATION,
                    "dev.galley.articles.async.vertx",
                    "dev.galley.messaging",
                    "dev.galley.operations",
                    "io.quarkus.logging",
                    "io.vertx.core"));

    @ArchTest
    static final ArchRule STORAGE_IS_AN_ADAPTER =
            layer("storage", plus(APPLICATION, "dev.galley.articles.*.storage", "dev.galley.storage"));

    @ArchTest
    static final ArchRule DIFF_IS_AN_ADAPTER =
            layer("diff", plus(APPLICATION, "dev.galley.articles.*.diff", "com.github.difflib.."));

    @ArchTest
    static final ArchRule ARGON2_IS_AN_ADAPTER = layer(
            "argon2",
            plus(
                    APPLICATION,
                    "dev.galley.articles.*.argon2",
                    "dev.galley.articles.async.vertx",
                    "org.bouncycastle.crypto..",
                    "dev.galley.operations"));

    @ArchTest
    static final ArchRule OIDC_IS_AN_ADAPTER = layer(
            "oidc",
            plus(
                    APPLICATION,
                    "dev.galley.articles.*.oidc",
                    "com.nimbusds..",
                    "dev.galley.operations",
                    "org.jboss.logging"));

    @ArchTest
    static final ArchRule EVERY_CLASS_IS_IN_A_LAYER = classes()
            .should()
            .resideInAnyPackage(
                    "dev.galley.articles.*.[domain|application|http|pages|messaging|wiring]",
                    "dev.galley.articles.*.[persistence|storage|client|vertx|diff|argon2|oidc]");

    @ArchTest
    static final ArchRule NOTHING_ASKS_FOR_A_STATE_WITH_INSTANCEOF = noClasses()
            .should(testForAState())
            .because("a new state would pass such a test unnoticed; use Article.match or a switch on Status");

    @ArchTest
    static final ArchRule THE_DOMAIN_IS_IMMUTABLE = fields().that()
            .areDeclaredInClassesThat()
            .resideInAPackage("..domain")
            .should()
            .beFinal();

    private ArchitectureTest() {}

    /** The interceptor stores a whole response, and fails only when a request has a key. */
    @ArchTest
    static void idempotentRoutesGiveARestResponse(JavaClasses classes) {
        assertThat(classes.stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isAnnotatedWith(Idempotent.class)))
                .isNotEmpty()
                .allSatisfy(method -> assertThat(method.getReturnType().getAllInvolvedRawTypes())
                        .as(method.getFullName())
                        .anyMatch(type -> type.isEquivalentTo(RestResponse.class)));
    }

    private static ArchCondition<JavaClass> testForAState() {
        return ArchCondition.from(DescribedPredicate.<JavaClass>describe(
                "use instanceof on a state of an article",
                type -> type.getInstanceofChecks().stream()
                        .anyMatch(check -> check.getRawType().isAssignableTo(Article.class))));
    }

    private static ArchRule layer(String name, List<String> allowed) {
        return classes()
                .that()
                .resideInAPackage("dev.galley.articles.*." + name)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new));
    }

    private static List<String> plus(List<String> inner, String... more) {
        return Stream.concat(inner.stream(), Stream.of(more)).toList();
    }
}
