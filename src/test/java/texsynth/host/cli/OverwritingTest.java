package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;

/** No output costs an input. */
class OverwritingTest {
    private static final Roi SCRATCH = new Roi(20, 5, 3, 30);
    private static final String IN_PLACE = "repair input=@in output=@in mask=@mask.tif maskoutput";

    @TempDir
    private Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder)
                .with("in/a.tif", Fixtures.image("8", 48, 40))
                .with("mask.tif", Fixtures.mask(48, 40, SCRATCH));
    }

    private byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    private static List<String> statuses(Shell.Outcome outcome) {
        return outcome.out()
                .lines()
                .skip(1)
                .map(line -> line.replace("\"", "").replaceAll("^([^,]*),([^,]*),.*", "$1 $2"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "in/a.tif, input=@in/a.tif mask=@mask.tif output=@in/a.tif",
        "in/a.tif, input=@in/a.tif mask=@mask.tif output=@in/../in",
        "mask.tif, input=@in/a.tif mask=@mask.tif output=@mask.tif",
        "o-invented.tif, input=@in/a.tif mask=@o-invented.tif output=@o.tif maskoutput grow=1",
        "donor.tif, input=@in/a.tif mask=@mask.tif donor=@donor.tif output=@donor.tif",
        "areas/a.tif, input=@in/a.tif mask=@mask.tif protect=@areas/a.tif output=@areas/a.tif",
        "areas/a.tif, input=@in/a.tif mask=@mask.tif protect=@areas output=@areas",
        "areas/a.tif, input=@in mask=@mask.tif protect=@areas output=@areas",
        "areas/a.tif, input=@in mask=@areas output=@areas",
        "rois.tif, input=@in/a.tif roi=@rois.tif output=@rois.tif",
    })
    void aReplacedInputIsKeptAndNamed(String replaced, String arguments) throws IOException {
        shell.with("o-invented.tif", Fixtures.mask(48, 40, new Roi(5, 5, 3, 3)))
                .with("areas/a.tif", Fixtures.mask(48, 40, new Roi(1, 1, 4, 4)))
                .with("donor.tif", Fixtures.image("8", 60, 60));
        Files.write(folder.resolve("rois.tif"), RoiEncoder.saveAsByteArray(SCRATCH));
        byte[] original = bytes(replaced);
        List<Path> before = shell.files();
        assertTrue(shell.run("repair " + arguments).err().contains("one of the inputs"));
        assertEquals(before, shell.files());

        String said = shell.succeeds("repair overwrite " + arguments).err();

        Path kept = Path.of("texsynth-originals").resolve(Path.of(replaced).getFileName());
        assertArrayEquals(original, Files.readAllBytes(folder.resolve(replaced).resolveSibling(kept)));
        assertFalse(Arrays.equals(original, bytes(replaced)));
        assertTrue(said.contains(kept.toString()), said);
    }

    @Test
    void anEarlierOriginalStaysAndAnOldOutputIsNotKept() throws IOException {
        String line = "repair input=@in/a.tif mask=@mask.tif overwrite output=@";
        byte[] first = bytes("in/a.tif");
        shell.succeeds(line + "in/a.tif");
        byte[] second = bytes("in/a.tif");
        shell.succeeds(line + "in/a.tif seed=2");
        assertArrayEquals(first, bytes("in/texsynth-originals/a.tif"));
        assertArrayEquals(second, bytes("in/texsynth-originals/2/a.tif"));

        shell.succeeds(line + "out/a.tif");
        assertEquals("", shell.succeeds(line + "out/a.tif").err());
        assertArrayEquals(new String[] {"a.tif"}, folder.resolve("out").toFile().list());
    }

    @Test
    void nothingIsReplacedIfTheOriginalCannotBeKept() throws IOException {
        Files.writeString(folder.resolve("in/texsynth-originals"), "in the way");
        byte[] original = bytes("in/a.tif");
        shell.refuses("repair input=@in/a.tif mask=@mask.tif output=@in maskoutput overwrite", "Cannot keep");
        assertArrayEquals(original, bytes("in/a.tif"));
    }

    /** The result of a lands on the file that z is a link to, and z is read after it. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputBehindALinkIsReadAndKeptBeforeItIsReplaced() throws IOException {
        shell.with("out/a.tif", Fixtures.image("16", 48, 40));
        byte[] original = bytes("out/a.tif");
        Files.createSymbolicLink(folder.resolve("in/z.tif"), folder.resolve("out/a.tif"));
        Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("out"));
        shell.succeeds("repair input=@in mask=@mask.tif output=@alias overwrite threads=1");
        assertEquals(8, shell.open("out/a.tif").getBitDepth());
        assertEquals(16, shell.open("out/z.tif").getBitDepth());
        assertArrayEquals(original, bytes("out/texsynth-originals/a.tif"));
    }

    @Test
    void oneMaskServesAllEvenIfAResultReplacesIt() {
        shell.with("in/b.tif", Fixtures.image("8", 48, 40)).with("out/a.tif", Fixtures.mask(48, 40, SCRATCH));
        shell.succeeds("repair input=@in mask=@out/a.tif output=@out overwrite threads=1");
        assertArrayEquals(bits(shell.open("out/a.tif")), bits(shell.open("out/b.tif")));
    }

    @Test
    void aFolderIsRepairedInPlaceOnce() throws IOException {
        ImageIO.write(
                Fixtures.image("8", 48, 40).getBufferedImage(),
                "jpg",
                folder.resolve("in/b.jpg").toFile());
        byte[] original = bytes("in/a.tif");
        assertEquals(List.of("a.tif refused", "b.jpg done"), statuses(shell.run(IN_PLACE + " skip")));
        assertEquals(
                List.of("a.tif done", "b-invented.tif skipped", "b.jpg skipped", "b.tif skipped"),
                statuses(shell.succeeds(IN_PLACE + " skip overwrite")));

        List<Path> finished = shell.files();
        Shell.Outcome again = shell.succeeds(IN_PLACE + " skip overwrite subfolders");
        assertEquals(
                6,
                statuses(again).stream().filter(row -> row.endsWith(" skipped")).count(),
                again.out());
        assertEquals(finished, shell.files());
        assertArrayEquals(original, bytes("in/texsynth-originals/a.tif"));

        Files.copy(
                folder.resolve("in/texsynth-originals/a.tif"),
                folder.resolve("in/a.tif"),
                StandardCopyOption.REPLACE_EXISTING);
        assertTrue(statuses(shell.succeeds(IN_PLACE + " skip overwrite")).contains("a.tif done"));
        assertFalse(Files.exists(folder.resolve("in/a-invented-invented.tif")));
    }

    @Test
    void anUndamagedImageIsLeftWhereItIs() {
        String line = "repair input=@in output=@in detect=scanlines overwrite skip";
        assertEquals(List.of("a.tif done"), statuses(shell.succeeds(line)));
        assertEquals(List.of("a.tif skipped"), statuses(shell.succeeds(line)));
    }

    @Test
    void aMaskInTheOutputFolderIsNoFinishedResult() {
        shell.with("out/a.tif", Fixtures.mask(48, 40, SCRATCH));
        String line = "repair input=@in mask=@out output=@out overwrite skip";
        assertEquals(List.of("a.tif done"), statuses(shell.succeeds(line)));
        assertEquals(List.of("a.tif skipped"), statuses(shell.succeeds(line)));
    }

    @ParameterizedTest
    @CsvSource({
        "o-sources.tif, repair mask=@mask.tif output=@o.tif maskoutput sourcemap",
        "o-turntable.tif, surface faces=200 views=1 turntable output=@o.ply"
    })
    void oneOutputInTheWayStopsThemAll(String taken, String line) throws IOException {
        Files.writeString(folder.resolve(taken), "mine");
        shell.refuses(line + " input=@in/a.tif", folder.resolve(taken) + " exists already");
    }

    @Test
    void aRefusalNamesTheOutputAndNotItsDraft() {
        shell.refuses("surface input=@in/a.tif output=@new/o.xyz", "saved as " + folder.resolve("new/o.xyz"));
    }
}
