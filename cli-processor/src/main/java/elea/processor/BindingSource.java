package elea.processor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The source of one binding: a statement for each annotated member, in the order of the members.
 *
 * <p>A member is a field or a setter of a {@code String} or an enum, a {@code boolean} field, or a mixin. Whatever else
 * picocli offers is refused, so that the parser cannot quietly differ from what the annotations say.
 */
final class BindingSource {
    private static final String PICOCLI = "picocli.CommandLine.";

    /** The one consumer that the parser knows: it takes the next word, even one that names an option. */
    private static final String VERBATIM = "elea.cli.parse.Verbatim";

    /** The annotations that a binding honours, each with those of its attributes that it honours or may ignore. */
    private static final Map<String, Set<String>> KNOWN = Map.of(
            "Command", Set.of("name", "customSynopsis", "description", "footer"),
            "Option", Set.of("names", "paramLabel", "description", "usageHelp", "parameterConsumer"),
            "Parameters", Set.of("index", "arity", "paramLabel", "description"),
            "Mixin", Set.of());

    /** An element that asks for something that the parser does not do. */
    static final class Unsupported extends Exception {
        private static final long serialVersionUID = 1;

        private final transient Element element;

        Unsupported(Element element, String feature) {
            super("the generated parser does not support " + feature);
            this.element = element;
        }

        Element element() {
            return element;
        }
    }

    private final TypeElement owner;
    private final Elements elements;

    BindingSource(TypeElement owner, Elements elements) {
        this.owner = owner;
        this.elements = elements;
    }

    static String nameFor(TypeElement owner) {
        return owner.getQualifiedName() + "Binding";
    }

    String text() throws Unsupported {
        if (owner.getNestingKind().isNested() || !is(owner.getSuperclass(), "java.lang.Object")) {
            throw new Unsupported(owner, "a nested class or a subclass; use a mixin");
        }
        requireKnown(owner);
        StringBuilder statements = new StringBuilder();
        for (Element member : owner.getEnclosedElements()) {
            requireKnown(member);
            if (member.getAnnotation(Mixin.class) != null) {
                statements.append(mixin(member));
            } else if (member.getAnnotation(Parameters.class) != null) {
                statements.append(operand(member, member.getAnnotation(Parameters.class)));
            } else if (member.getAnnotation(Option.class) != null) {
                statements.append(option(member, member.getAnnotation(Option.class)));
            }
        }
        return """
                package %1$s;

                /** Generated from the annotations of {@link %2$s}. */
                public final class %2$sBinding {
                    private %2$sBinding() {}

                    public static void bind(%2$s target, elea.cli.parse.ArgumentParser parser) {
                %3$s    }
                }
                """.formatted(elements.getPackageOf(owner).getQualifiedName(), owner.getSimpleName(), statements);
    }

    private static void requireKnown(Element element) throws Unsupported {
        for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
            String type = annotation.getAnnotationType().toString();
            if (!type.startsWith(PICOCLI)) {
                continue;
            }
            String name = type.substring(PICOCLI.length());
            Set<String> attributes = KNOWN.get(name);
            if (attributes == null
                    || (name.equals("Command") && !element.getKind().isClass())) {
                throw new Unsupported(element, "@" + name + " here");
            }
            for (var given : annotation.getElementValues().entrySet()) {
                String attribute = given.getKey().getSimpleName().toString();
                if (!attributes.contains(attribute)
                        || (given.getValue().getValue() instanceof TypeMirror consumer && !is(consumer, VERBATIM))) {
                    throw new Unsupported(element, "this `" + attribute + "` of @" + name);
                }
            }
        }
    }

    private static String mixin(Element field) {
        TypeElement type = (TypeElement) ((DeclaredType) field.asType()).asElement();
        return statement(nameFor(type) + ".bind", "target." + field.getSimpleName(), "parser");
    }

    private String operand(Element member, Parameters operand) throws Unsupported {
        if (!is(valueType(member), "java.lang.String")
                || !operand.index().matches("[0-9]")
                || !List.of("", "0..1").contains(operand.arity())) {
            throw new Unsupported(member, "an operand that is not one String at one index");
        }
        return statement(
                operand.arity().isEmpty() ? "parser.operand" : "parser.optionalOperand",
                operand.index(),
                label(member, operand.paramLabel()),
                setter(member));
    }

    private String option(Element member, Option option) throws Unsupported {
        String names = Arrays.stream(option.names())
                .map(elements::getConstantExpression)
                .collect(Collectors.joining(", ", "java.util.List.of(", ")"));
        TypeMirror type = valueType(member);
        if (is(type, "java.lang.String")) {
            String method = hasConsumer(member) ? "parser.verbatimOption" : "parser.option";
            return statement(method, names, label(member, option.paramLabel()), setter(member));
        } else if (hasConsumer(member)) {
            throw new Unsupported(member, "a consumer for the type " + type);
        } else if (type.getKind() == TypeKind.BOOLEAN && member.getKind().isField()) {
            return statement("parser.flag", names, "() -> target." + member.getSimpleName() + " = true");
        } else if (type instanceof DeclaredType declared && declared.asElement().getKind() == ElementKind.ENUM) {
            String values = declared.asElement() + ".values()";
            return statement("parser.choice", names, label(member, option.paramLabel()), values, setter(member));
        }
        throw new Unsupported(member, "an option of the type " + type);
    }

    private static boolean hasConsumer(Element member) {
        return member.getAnnotationMirrors().stream()
                .flatMap(annotation -> annotation.getElementValues().keySet().stream())
                .anyMatch(attribute -> attribute.getSimpleName().contentEquals("parameterConsumer"));
    }

    private String label(Element member, String label) throws Unsupported {
        if (label.isEmpty()) {
            throw new Unsupported(member, "a value without a `paramLabel`");
        }
        return elements.getConstantExpression(label);
    }

    private static TypeMirror valueType(Element member) throws Unsupported {
        if (!(member instanceof ExecutableElement method)) {
            return member.asType();
        } else if (method.getParameters().size() != 1) {
            throw new Unsupported(member, "a method that does not take exactly one value");
        }
        return method.getParameters().get(0).asType();
    }

    private static String setter(Element member) {
        return member.getKind().isField()
                ? "value -> target." + member.getSimpleName() + " = value"
                : "target::" + member.getSimpleName();
    }

    /** By its element, since the text of a type includes its annotations. */
    private static boolean is(TypeMirror type, String name) {
        return type instanceof DeclaredType declared
                && ((TypeElement) declared.asElement()).getQualifiedName().contentEquals(name);
    }

    private static String statement(String method, String... arguments) {
        return "        " + method + "(" + String.join(", ", arguments) + ");\n";
    }
}
