package texsynth.compatibility;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.command.CommandInfo;
import org.scijava.module.Module;
import org.scijava.module.ModuleException;
import org.scijava.module.ModuleItem;
import texsynth.Fixtures;
import texsynth.command.Option;
import texsynth.host.options.Entry;
import texsynth.io.ImageFiles;

/** What programs and files of a release rely on. The lists and files are as that release wrote them. */
class ReleasedTest {
    private static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException, ClassNotFoundException {
        List<String> missing = new ArrayList<>(Files.readAllLines(RELEASE.resolve("api.txt")));
        for (String type :
                missing.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
            missing.removeAll(Signatures.of(Class.forName(type), true));
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void everyLabelVerbKeyDefaultAndChoiceIsStillThere() throws IOException, ModuleException {
        List<String> missing = new ArrayList<>(Files.readAllLines(RELEASE.resolve("commands.txt")));
        missing.removeAll(commandFacts());
        assertEquals(List.of(), missing);
    }

    /** Lists them, at a release. */
    public static void main(String[] args) throws IOException, ModuleException {
        Files.write(Path.of(args[0]), commandFacts().stream().sorted().toList());
    }

    private static Set<String> commandFacts() throws ModuleException {
        Set<String> facts = new HashSet<>();
        for (Entry entry : Entry.all()) {
            String name = entry.type().getSimpleName() + " ";
            facts.add(name + "menu " + entry.menuPath());
            facts.add(name + "verb [" + entry.verb() + "]");
            for (Option option : entry.options()) {
                facts.add(name + "key " + option.key() + "=" + option.text(entry.create()));
                option.choices().forEach(choice -> facts.add(name + "choice " + option.key() + "=" + choice));
            }
            Module module = new CommandInfo(entry.type()).createModule();
            module.getInfo().inputs().forEach(input -> facts.add(name + "input " + describe(input)));
            module.getInfo().outputs().forEach(output -> facts.add(name + "output " + describe(output)));
        }
        return facts;
    }

    private static String describe(ModuleItem<?> item) {
        return item.getName() + " " + item.getType().getSimpleName();
    }

    private static ImagePlus open(String name, boolean inImageJ) {
        Path file = RELEASE.resolve(name);
        return inImageJ ? IJ.openImage(file.toAbsolutePath().toString()) : ImageFiles.read(file);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRepairedTiffOpensWithItsRecordAndOutlines(boolean inImageJ) {
        ImagePlus repaired = open("repaired.tif", inImageJ);
        assertEquals("1", repaired.getStringProperty("texsynth.record.format"));
        assertEquals(2, repaired.getInfoProperty().split("texsynth.filled.pixels = 80\n").length - 1);
        ImagePlus input = open("waves.tif", inImageJ);
        assertTrue(!java.util.Arrays.equals(Fixtures.bits(input), Fixtures.bits(repaired)));
        for (ImagePlus image : List.of(input, repaired)) {
            image.getProcessor().setValue(0);
            repaired.getOverlay().forEach(image.getProcessor()::fill);
        }
        assertArrayEquals(Fixtures.bits(input), Fixtures.bits(repaired));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSourceMapOpensAndNamesEachPixelsSource(boolean inImageJ) {
        ImagePlus map = open("coherent-sources.tif", inImageJ);
        assertEquals("1", map.getStringProperty("texsynth.sourcemap.format"));
        assertEquals("48 x 40", map.getStringProperty("texsynth.sourcemap.input"));
        ImageProcessor sample = open("waves.tif", inImageJ).getProcessor();
        ImageProcessor xs = map.getStack().getProcessor(1);
        ImageProcessor ys = map.getStack().getProcessor(2);
        int[] replayed = new int[36 * 28];
        java.util.Arrays.setAll(replayed, i -> sample.get((int) xs.getf(i), (int) ys.getf(i)));
        assertArrayEquals(Fixtures.bits(open("coherent.tif", inImageJ)), replayed);
    }
}
