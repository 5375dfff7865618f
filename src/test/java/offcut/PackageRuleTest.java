package offcut;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/**
 * Each package that has sub-packages lists them in rows, in a file of its name under {@code packages/}. A dot stands
 * for the package's own classes. A package may import only from the rows above its own.
 */
class PackageRuleTest {
    private static final Path ROWS = Path.of("src/test/resources/packages");
    private static final Set<String> GENERATED = Set.of("offcut.events", "offcut.stored");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("offcut");

    @Test
    void packagesImportOnlyFromRowsAboveTheirOwn() throws IOException {
        Set<String> faults = new TreeSet<>();
        Set<List<String>> seen = new HashSet<>();
        for (JavaClass type : SOURCE) {
            for (var dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith("offcut.")
                        && seen.add(List.of(type.getPackageName(), target.getPackageName()))
                        && !mayImport(type.getPackageName(), target.getPackageName())) {
                    faults.add(type.getName() + " imports " + target.getName());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theRuleHoldsInOneDirection() throws IOException {
        assertThat(mayImport("offcut.solver", "offcut.cutting")).isTrue();
        assertThat(mayImport("offcut.cutting", "offcut.solver")).isFalse();
        assertThat(mayImport("offcut.web", "offcut.ops")).isFalse();
    }

    @Test
    void theLibraryAndTheShopRulesNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage(
                        "offcut.cutting..",
                        "offcut.solver..",
                        "offcut.pooling..",
                        "offcut.buying..",
                        "offcut.stocking..",
                        "offcut.calibration..",
                        "offcut.text..",
                        "offcut.shop..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("offcut..", "java..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void everyPackageButTheGeneratedOnesIsNullMarked() {
        assertThat(SOURCE)
                .filteredOn(type -> !GENERATED.contains(type.getPackageName()))
                .allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    /** The two are compared where their names part. */
    private static boolean mayImport(String from, String to) throws IOException {
        if (from.equals(to)) {
            return true;
        }
        List<String> importer = List.of((from + ".").split("\\.", -1));
        List<String> imported = List.of((to + ".").split("\\.", -1));
        int depth = 0;
        while (importer.get(depth).equals(imported.get(depth))) {
            depth++;
        }
        String parent = importer.get(depth - 1);
        return row(parent, imported.get(depth)) < row(parent, importer.get(depth));
    }

    private static int row(String parent, String name) throws IOException {
        List<String> rows = Files.readAllLines(ROWS.resolve(parent + ".txt"));
        for (int row = 0; row < rows.size(); row++) {
            if (List.of(rows.get(row).split(" ")).contains(name.isEmpty() ? "." : name)) {
                return row;
            }
        }
        throw new AssertionError("packages/" + parent + ".txt has no row for \"" + name + "\"");
    }
}
