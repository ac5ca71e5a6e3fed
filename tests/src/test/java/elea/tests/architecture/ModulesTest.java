package elea.tests.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static elea.tests.architecture.ProductClasses.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.Suggestions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Which module may use which, and which library belongs where. */
class ModulesTest {
    /** Each module may use only those before it, so that data never climbs back to a module that it has left. */
    private static final List<String> ORDER = List.of(
            "frontend", "ltl", "storage", "zones", "product", "emptiness", "certify", "engine", "report", "api", "cli");

    private static DescribedPredicate<JavaClass> in(List<String> modules) {
        return resideInAnyPackage(
                modules.stream().map(module -> "elea." + module + "..").toArray(String[]::new));
    }

    private static DescribedPredicate<JavaClass> in(String... modules) {
        return in(List.of(modules));
    }

    private static DescribedPredicate<JavaClass> inOtherModulesThan(String... modules) {
        return resideInAPackage("elea..").and(not(in(modules)));
    }

    @Test
    void everyClassBelongsToAModuleOfTheOrder() {
        assertThat(ALL.stream().map(type -> type.getPackageName().split("\\.", -1)[1]))
                .hasSameElementsAs(ORDER);
    }

    @ParameterizedTest
    @FieldSource("ORDER")
    void aModuleUsesNoLaterOne(String module) {
        List<String> later = ORDER.subList(ORDER.indexOf(module) + 1, ORDER.size());
        noClasses().that(in(module)).should().dependOnClassesThat(in(later)).check(ALL);
    }

    @ParameterizedTest
    @FieldSource("ORDER")
    void packagesFormNoCycle(String module) {
        slices().matching("elea.(**)").should().beFreeOfCycles().check(ALL.that(in(module)));
    }

    @Test
    void theCheckerSharesNothingWithTheSearch() {
        classes()
                .that(in("certify"))
                .should()
                .onlyDependOnClassesThat(in("certify", "frontend", "ltl")
                        .or(resideInAnyPackage("java..", "org.jspecify..", "com.fasterxml.jackson.core.."))
                        .or(DescribedPredicate.describe(
                                "are arrays of primitives",
                                type -> type.getBaseComponentType().isPrimitive())))
                .because("a fault that both shared would certify a wrong verdict")
                .check(ALL);
    }

    @Test
    void tablesAndZonesKnowNothingOfModels() {
        noClasses()
                .that(in("storage", "zones"))
                .should()
                .dependOnClassesThat(inOtherModulesThan("storage", "zones"))
                .check(ALL);
    }

    /** They only pass on the diagnostic of a run-time error. */
    @Test
    void searchesKnowNoLanguage() {
        noClasses()
                .that(in("emptiness"))
                .should()
                .dependOnClassesThat(in("frontend", "ltl").and(not(belongToAnyOf(Diagnostic.class))))
                .because("a new language must arrive without touching them")
                .check(ALL);
    }

    @Test
    void theReportAndTheFacadeRunNoSearch() {
        noClasses()
                .that(in("report", "api"))
                .should()
                .dependOnClassesThat(in("storage", "zones", "product", "emptiness", "certify"))
                .check(ALL);
    }

    /** It borrows only the spelling of near names, so that options are suggested as a model's names are. */
    @Test
    void theCommandLineCanDoOnlyWhatTheApiOffers() {
        noClasses()
                .that(in("cli"))
                .should()
                .dependOnClassesThat(inOtherModulesThan("cli", "api").and(not(belongToAnyOf(Suggestions.class))))
                .check(ALL);
    }

    @ParameterizedTest
    @CsvSource({
        "org.antlr, frontend ltl",
        "org.eclipse, report",
        "com.fasterxml.jackson, certify.evidence report cli.json",
        "picocli, cli.commands cli.options cli.parse cli.help"
    })
    void aLibraryStaysWhereItsJobIs(String library, String users) {
        noClasses()
                .that(not(in(users.split(" ", -1))))
                .should()
                .dependOnClassesThat(resideInAPackage(library + ".."))
                .check(ALL);
    }
}
