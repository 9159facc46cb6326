package texsynth;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** From top to bottom. */
    private static final List<String> LAYERS = List.of(
            "host",
            "script",
            "command",
            "batch",
            "record",
            "io",
            "bridge",
            "ops",
            "destripe",
            "detect",
            "repair",
            "surface",
            "synthesis",
            "search",
            "grid",
            "option",
            "run");

    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    @Test
    void everyClassIsInALayer() {
        noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(MAIN);
    }

    @Test
    void layersUseOnlyThoseBelow() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .check(MAIN);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("texsynth.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "ij.., host script command batch record io bridge",
        "org.scijava.., host command",
        "net.imglib2.., script command io bridge ops",
        "org.apache.commons.math3.., destripe detect repair surface synthesis search"
    })
    void librariesStayInTheirLayers(String library, String layers) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(layers.split(" "))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(MAIN);
    }

    /** It is 0 for the virtual stacks of Bio-Formats. */
    @Test
    void nobodyAsksAnImageForItsBitDepth() {
        noClasses().should().callMethod(ij.ImagePlus.class, "getBitDepth").check(MAIN);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "texsynth." + layer + "..").toArray(String[]::new);
    }
}
