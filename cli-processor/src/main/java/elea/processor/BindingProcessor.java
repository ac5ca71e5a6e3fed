package elea.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * For each class {@code X} with picocli's annotations, writes a class {@code XBinding} that tells an {@code
 * ArgumentParser} of its arguments. A command line is then parsed without loading picocli, whose class files are too old
 * for the JVM's start-up archive, and without reflection.
 */
@SupportedAnnotationTypes("picocli.CommandLine.*")
public final class BindingProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<TypeElement> owners = new LinkedHashSet<>();
        for (TypeElement annotation : annotations) {
            for (Element element : round.getElementsAnnotatedWith(annotation)) {
                owners.add(ownerOf(element));
            }
        }
        owners.forEach(this::write);
        return false;
    }

    private static TypeElement ownerOf(Element element) {
        return element instanceof TypeElement type
                ? type
                : ownerOf(Objects.requireNonNull(element.getEnclosingElement()));
    }

    private void write(TypeElement owner) {
        try {
            String source = new BindingSource(owner, processingEnv.getElementUtils()).text();
            try (Writer out = processingEnv
                    .getFiler()
                    .createSourceFile(BindingSource.nameFor(owner), owner)
                    .openWriter()) {
                out.write(source);
            }
        } catch (BindingSource.Unsupported refusal) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, refusal.getMessage(), refusal.element());
        } catch (IOException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "cannot write its binding: " + e, owner);
        }
    }
}
