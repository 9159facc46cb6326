package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.host.options.Entry;
import texsynth.io.mesh.MeshFiles;
import texsynth.run.Job;

class CommandLineTest {
    private static final Roi SCRATCH = new Roi(20, 5, 3, 30);

    @TempDir
    private Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder)
                .with("in.tif", Fixtures.image("16", 48, 40))
                .with("float.tif", Fixtures.image("32", 48, 40))
                .with("mask.png", Fixtures.mask(48, 40, SCRATCH));
        RoiEncoder.save(SCRATCH, folder.resolve("scratch.roi").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "polish input=@in.tif output=@o.tif | no verb 'polish'",
                "constrained input=@in.tif output=@o.tif roi=@mask.png | Cannot read ROIs",
                "wei-levoy input=@scratch.roi output=@o.tif | Cannot read",
                "wei-levoy input=@in.tif output=@o.tif search=psychic | tsvq, exhaustive",
                "wei-levoy input=@in.tif output=@o.tif width=wide | whole number",
                "wei-levoy input=@in.tif output=@o.tif width=0 | at least 1",
                "wei-levoy input=@in.tif output=@o.tif width=5 width=6 | twice",
                "wei-levoy input=@in.tif output=@o.tif neighborhood=4 | odd",
                "wei-levoy input=@in.tif output=@o.jpg | lossless",
                "wei-levoy input=@float.tif output=@o.png width=9 height=9 | cannot hold",
                "wei-levoy input=@in.tif output=@float.tif | overwrite"
            })
    void badInputGetsOneLineAndStatusTwo(String line, String cause) {
        shell.refuses(line, cause);
    }

    @Test
    void aRoiAndItsMaskGiveTheSameFillInEitherFormat() {
        shell.succeeds("constrained input=@in.tif mask=@mask.png output=@a.tif sourcemap");
        shell.succeeds("constrained input=@in.tif roi=@scratch.roi output=@b.png threads=1");
        assertArrayEquals(bits(shell.open("a.tif")), bits(shell.open("b.png")));
        assertFalse(Arrays.equals(bits(shell.open("in.tif")), bits(shell.open("a.tif"))));
        assertEquals(2, shell.open("a-sources.tif").getNChannels());
    }

    @Test
    void surfaceWritesAMeshThatReadsBackAndItsTurntable() {
        shell.succeeds("surface input=@in.tif mesh=torus faces=2000 output=@ring.ply turntable views=2");
        assertEquals(2, shell.open("ring-turntable.tif").getNFrames());
        shell.succeeds("surface input=@in.tif mesh=@ring.ply faces=1000 output=@again.obj");
        assertEquals(
                1000,
                MeshFiles.read(folder.resolve("again.obj"), Job.unwatched()).faceCount(),
                100);
        shell.succeeds("surface input=@in.tif faces=300 views=1 output=@view.png");
        shell.refuses("surface input=@in.tif output=@ring.xyz", ".ply or .obj");
        shell.refuses("surface input=@in.tif mesh=@none.obj output=@o.ply", "none.obj");
    }

    @Test
    void everyVerbHasHelpThatNamesItsOptions() {
        for (Entry entry :
                Entry.all().stream().filter(entry -> !entry.verb().isEmpty()).toList()) {
            assertTrue(shell.succeeds("--help").out().contains(entry.verb()));
            String help = shell.succeeds(entry.verb() + " --help").out();
            entry.options().forEach(option -> assertTrue(help.contains("  " + option.key() + "=")));
        }
    }

    @Test
    void aTerminalGetsAProgressBar() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        new CommandLine(System.out, new PrintStream(err), true)
                .run(
                        "wei-levoy",
                        "input=" + folder.resolve("in.tif"),
                        "output=" + folder.resolve("o.tif"),
                        "width=64",
                        "height=64");
        assertTrue(err.toString().matches("(?s).*\\r\\[#+ *] 9\\d%.*"), err.toString());
    }
}
