package offcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Job;
import org.junit.jupiter.api.Test;

/**
 * A program that was compiled against a release links against this build. Each file under {@code api/} holds the
 * signatures of one release, as {@link #main} printed them, and is never edited.
 */
class ReleasedApiTest {
    private static final List<String> PACKAGES = List.of("offcut.cutting", "offcut.solver", "offcut.calibration");

    /** Prints the signatures of the library classes in a folder, which must be on the class path too. */
    public static void main(String[] arguments) throws Exception {
        signatures(Path.of(arguments[0])).forEach(System.out::println);
    }

    @Test
    void everyReleasedSignatureIsStillThere() throws Exception {
        Set<String> current = signatures(Path.of(
                Job.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/api"))) {
            assertThat(files).isNotEmpty().allSatisfy(release -> {
                Set<String> lost = new TreeSet<>(Files.readAllLines(release));
                lost.removeAll(current);
                assertThat(lost).as("signatures of %s that are gone", release).isEmpty();
            });
        }
    }

    @Test
    void aRecordThatGrowsMustKeepItsOldConstructor() {
        assertThat(lost(Before.Bar.class, Grown.Bar.class)).containsExactly("Bar new(int)");
        assertThat(lost(Before.Bar.class, Kept.Bar.class)).isEmpty();
    }

    @Test
    void anInterfaceCannotAskMoreOfThoseWhoImplementIt() {
        assertThat(lost(Before.Listener.class, Grown.Listener.class)).hasSize(1);
        assertThat(lost(Before.Listener.class, Kept.Listener.class)).isEmpty();
    }

    private static List<String> lost(Class<?> before, Class<?> after) {
        List<String> lost = new ArrayList<>(withoutOuterName(before));
        lost.removeAll(withoutOuterName(after));
        return lost;
    }

    private static List<String> withoutOuterName(Class<?> type) {
        return signatures(type).stream()
                .map(line -> line.replace(type.getName(), type.getSimpleName()))
                .toList();
    }

    private static Set<String> signatures(Path classes) throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (String name : PACKAGES) {
            try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Class<?> type = Class.forName(
                            name + "." + file.getFileName().toString().replace(".class", ""));
                    if (isVisible(type)) {
                        lines.addAll(signatures(type));
                    }
                }
            }
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add("is " + Modifier.toString(type.getModifiers()) + (type.isSealed() ? " sealed" : ""));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .forEach(parent -> lines.add("extends " + parent.getName()));
        Arrays.stream(type.getConstructors()).forEach(constructor -> lines.add("new" + parameters(constructor)));
        Arrays.stream(type.getFields()).forEach(field -> lines.add(signature(field)));
        List<Method> methods = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .toList();
        methods.forEach(method -> lines.add(signature(method)));
        if (Modifier.isAbstract(type.getModifiers())) {
            lines.add("leaves to implement "
                    + methods.stream()
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(ReleasedApiTest::signature)
                            .sorted()
                            .toList());
        }
        return lines.stream().map(line -> type.getName() + " " + line).toList();
    }

    private static String signature(Field field) {
        return scope(field) + field.getGenericType().getTypeName() + " " + field.getName();
    }

    private static String signature(Method method) {
        return scope(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + parameters(method);
    }

    private static String scope(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable code) {
        return Arrays.stream(code.getGenericParameterTypes())
                .map(type -> type.getTypeName())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    interface Before {
        record Bar(int length) {}

        interface Listener {
            void cut();
        }
    }

    interface Grown {
        record Bar(int length, int angle) {}

        interface Listener {
            void cut();

            void turned();
        }
    }

    interface Kept {
        record Bar(int length, int angle) {
            public Bar(int length) {
                this(length, 0);
            }
        }

        interface Listener {
            void cut();

            default void turned() {}
        }
    }
}
