package elea.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static elea.tests.architecture.ProductClasses.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code elea.api} has only what users see, and shows them nothing else. */
class FacadeTest {
    private static Stream<JavaClass> facade() {
        return ALL.that(resideInAPackage("elea.api..")).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @Test
    void hasOnlyPublicTypes() {
        classes()
                .that()
                .resideInAPackage("elea.api..")
                .and()
                .areNotAnonymousClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .andShould()
                .resideInAPackage("elea.api")
                .check(ALL);
    }

    @Test
    void showsNoTypeOfAnotherModule() {
        assertThat(facade().flatMap(FacadeTest::shownBy)
                        .map(type -> type.getBaseComponentType().getName()))
                .contains("elea.api.Result")
                .allMatch(name -> name.startsWith("elea.api.") || name.startsWith("java.") || !name.contains("."));
    }

    private static Stream<JavaClass> shownBy(JavaClass type) {
        return Stream.concat(
                type.getAllClassesSelfIsAssignableTo().stream(),
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .map(JavaMember::getAllInvolvedRawTypes)
                        .flatMap(types -> types.stream()));
    }

    /** The facade converts constants by their names, so one that only one side has would fail at run time. */
    @Test
    void convertsOnlyBetweenEnumsWithTheSameConstants() {
        List<JavaClass> converted = ALL.that(resideInAPackage("elea.api")).stream()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(call -> call.getName().equals("valueOf")
                        && call.getTargetOwner().isEnum())
                .map(call -> call.getTargetOwner())
                .filter(type -> !type.getPackageName().equals("elea.api"))
                .distinct()
                .toList();
        assertThat(converted).isNotEmpty().allSatisfy(inner -> {
            JavaClass outer = facade().filter(type -> type.getSimpleName().equals(inner.getSimpleName()))
                    .findFirst()
                    .orElseThrow();
            assertThat(constants(outer)).as(outer.getName()).hasSameElementsAs(constants(inner));
        });
    }

    private static List<String> constants(JavaClass type) {
        return type.getEnumConstants().stream().map(JavaEnumConstant::name).toList();
    }
}
