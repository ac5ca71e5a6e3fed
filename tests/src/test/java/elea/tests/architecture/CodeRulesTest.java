package elea.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static elea.tests.architecture.ProductClasses.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Query;
import elea.frontend.network.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that hold in every module. */
class CodeRulesTest {
    /** Up to this many tests recognise a pattern, such as a variable against a constant. More are a walk. */
    private static final int MOST_KINDS = 2;

    /** A chain of {@code instanceof} would treat a new kind of node as harmless, and so could give a wrong "holds". */
    @ParameterizedTest
    @ValueSource(classes = {Expr.class, Statement.class, Condition.class, Query.class})
    void walksOverSyntaxUseItsVisitor(Class<?> tree) {
        assertThat(ALL.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(method -> kindsTested(method, tree) > MOST_KINDS)
                        .map(JavaCodeUnit::getFullName))
                .isEmpty();
    }

    private static long kindsTested(JavaCodeUnit method, Class<?> tree) {
        return method.getInstanceofChecks().stream()
                .map(InstanceofCheck::getRawType)
                .filter(kind -> kind.isAssignableTo(tree))
                .distinct()
                .count();
    }

    @Test
    void budgetsAndWorkspacesArePassedAndNotAmbient() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ThreadLocal.class)
                .check(ALL);
    }

    @Test
    void onlyTheCommandLineTalksToTheUserOrEndsTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackage("elea.cli")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(ALL);
    }
}
