package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.Fixtures;
import texsynth.batch.FileOutcome;
import texsynth.batch.FolderTask;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

class FolderTaskTest {
    @TempDir
    private Path folder;

    /** Gives its image back twice. */
    static final class Echo extends ImageCommand {
        @Parameter(type = ItemIO.OUTPUT)
        ImagePlus result;

        @Parameter(type = ItemIO.OUTPUT)
        ImagePlus invented;

        private final Consumer<String> onTitle;

        Echo(Consumer<String> onTitle) {
            this.onTitle = onTitle;
        }

        Echo() {
            this(title -> {});
        }

        @Override
        void execute(Job job) {
            onTitle.accept(image.getTitle());
            result = image;
            invented = image;
        }
    }

    private void write(String name, ImagePlus image) {
        ImageFormat.of(Path.of(name)).orElseThrow().write(image, folder.resolve(name));
    }

    private void write(String... names) {
        for (int i = 0; i < names.length; i++) {
            write(names[i], Fixtures.image("8", 48 + i, 40));
        }
    }

    private FolderTask task(String output) {
        return new FolderTask(folder.resolve("in"), folder.resolve(output));
    }

    private Set<String> filesIn(String name) throws IOException {
        Path root = folder.resolve(name);
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(
                            path -> Files.isRegularFile(path) || path.toString().endsWith(".part"))
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .collect(Collectors.toSet());
        }
    }

    private static Map<String, String> column(String heading, ResultsTable table) {
        Map<String, String> cells = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            cells.put(table.getStringValue("file", row), table.getStringValue(heading, row));
        }
        return cells;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void namesakesKeepTheirOutputsApart(int threads) throws IOException {
        write("in/a.png", "in/a.tif", "in/a.tiff", "in/b.tif", "in/b-invented.tif", "in/a.png.tif");
        task("out").overwrite(true).run(Echo::new, Job.unwatched().withThreads(threads));
        Map<String, Integer> widths = Map.of(
                "a.png-2-invented.tif", 48,
                "a-invented.tif", 49,
                "a.tiff-invented.tif", 50,
                "b.tif-invented.tif", 51,
                "b-invented.tif", 52,
                "b-invented-invented.tif", 52,
                "a.png-invented.tif", 53);
        assertEquals(12, filesIn("out").size());
        widths.forEach((name, width) -> assertEquals(
                width, ImageFiles.read(folder.resolve("out").resolve(name)).getWidth(), name));
    }

    @Test
    void aNamesakeTakesTheMaskThatDetectionWouldWriteForIt() {
        write("masks/a.tif", "masks/a.jpg.tif", "masks/IM.002.png", "masks/IM.001.png");
        Path masks = folder.resolve("masks");
        Map.of("a.tif", "a.tif", "a.jpg", "a.jpg.tif", "a.bmp", "a.tif", "IM.002", "IM.002.png")
                .forEach((image, mask) -> assertEquals(masks.resolve(mask), FolderTask.maskFor(Path.of(image), masks)));
    }

    @Test
    void anUnexpectedFailureGetsItsRow() throws IOException {
        write("in/a.tif", "in/b.tif", "in/c.tif");
        Consumer<String> failing = title -> {
            if (title.equals("a.tif")) {
                throw new ArithmeticException("/ by zero");
            }
            if (title.equals("b.tif")) {
                throw new StackOverflowError();
            }
        };
        ResultsTable table = FileOutcome.table(task("out").run(() -> new Echo(failing), Job.unwatched()));
        assertEquals(Map.of("a.tif", "refused", "b.tif", "refused", "c.tif", "done"), column("status", table));
        assertTrue(column("message", table).get("a.tif").contains("ArithmeticException: / by zero at texsynth."));
        assertTrue(column("message", table).get("b.tif").contains("StackOverflowError"));
        assertEquals(5, filesIn("").size());
    }

    @Test
    void cancellingEndsTheRunAndSaysWhereTheOriginalsAre() throws IOException {
        write("in/a.tif", "in/b.tif", "in/c.tif");
        List<String> notes = new ArrayList<>();
        Consumer<String> stopping = title -> {
            if (title.equals("b.tif")) {
                throw new Cancelled();
            }
        };
        assertThrows(
                Cancelled.class,
                () -> task("in")
                        .overwrite(true)
                        .run(() -> new Echo(stopping), Fixtures.noting(notes).withThreads(1)));
        assertEquals(
                Set.of("a.tif", "b.tif", "c.tif", "a-invented.tif", "texsynth-originals/a.tif", ".texsynth/a.tif"),
                filesIn("in"));
        assertTrue(notes.get(0).contains("texsynth-originals"));
    }

    @Test
    void eachImageIsAnnouncedWithItsCount() throws IOException {
        write("in/a.tif", "in/day/b.tif");
        Files.writeString(folder.resolve("in/notes.txt"), "not counted");
        List<String> seen = new ArrayList<>();
        Watcher watcher = new Watcher() {
            @Override
            public void item(int number, int count, String name) {
                seen.add(number + "/" + count + " " + name);
            }
        };
        task("out").subfolders(true).run(Echo::new, Job.watchedBy(watcher).withThreads(1));
        assertEquals(List.of("1/2 a.tif", "2/2 day/b.tif"), seen);
    }

    @Test
    void whatIsNotReadSaysWhy() throws IOException {
        write("in/a.tif", "in/day/b.tif", "in/.hidden/c.tif");
        for (String name : List.of("scan.dm3", "README", "marks.roi", ".DS_Store")) {
            Files.writeString(folder.resolve("in").resolve(name), "?");
        }
        List<FileOutcome> outcomes = task("out").run(Echo::new, Job.unwatched());
        Map<String, String> messages = column("message", FileOutcome.table(outcomes));
        Map<String, String> expected =
                Map.of("a.tif", "", "day", "subfolders", "scan.dm3", ".dm3", "README", "extension", "marks.roi", "ROI");
        assertEquals(expected.keySet(), messages.keySet());
        expected.forEach((name, part) -> assertTrue(messages.get(name).contains(part), messages.get(name)));
        assertTrue(outcomes.stream().noneMatch(outcome -> outcome.refusal().isPresent()));
    }

    @Test
    void aFolderOfFoldersPointsToTheOption() {
        write("in/day/b.tif");
        assertTrue(assertThrows(Refusal.class, () -> task("out").run(Echo::new, Job.unwatched()))
                .getMessage()
                .contains("subfolders=true"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedButNeverInCircles() throws IOException {
        write("in/day/a.tif", "far/b.tif");
        Map<String, String> links = Map.of(
                "in/alias",
                "in/day",
                "in/day/up",
                "in",
                "in/top",
                "",
                "in/away",
                "far",
                "far/again",
                "far",
                "in/gone",
                "nothing",
                "in/self",
                "in/self");
        for (Map.Entry<String, String> link : links.entrySet()) {
            Files.createSymbolicLink(folder.resolve(link.getKey()), folder.resolve(link.getValue()));
        }
        Map<String, String> statuses =
                column("status", FileOutcome.table(task("out").subfolders(true).run(Echo::new, Job.unwatched())));
        assertEquals(
                "{alias=skipped, away/again=skipped, away/b.tif=done, day/a.tif=done, day/up=skipped, gone=skipped, "
                        + "self=skipped, top=skipped}",
                statuses.toString());
    }

    @Test
    void outputsMasksAndProtectedAreasMirrorTheTree() throws IOException {
        for (String below : List.of("", "day/1/", "unmarked/")) {
            write("in/" + below + "a.tif");
        }
        write("in/masks/a.png", Fixtures.mask(48, 40, new Roi(20, 5, 3, 30)));
        write("in/masks/day/1/a.png", Fixtures.mask(48, 40, new Roi(10, 5, 4, 20)));
        write("in/areas/a.png", Fixtures.mask(48, 40, new Roi(0, 0, 48, 6)));
        write("in/areas/day/1/a.png", Fixtures.mask(48, 40, new Roi(0, 0, 48, 15)));
        for (String status : List.of("done", "skipped")) {
            RepairFolderCommand repair = new RepairFolderCommand();
            repair.input = folder.resolve("in").toFile();
            repair.output = folder.resolve("in/out").toFile();
            repair.mask = folder.resolve("in/masks").toFile();
            repair.protect = folder.resolve("in/areas").toString();
            Map<String, String> statuses =
                    column("status", Commands.run(repair, null, "subfolders", true, "skip", true).summary);
            assertEquals(status.equals("done") ? null : "skipped", statuses.remove("out"));
            assertEquals(
                    Map.of(
                            "a.tif", status,
                            "day/1/a.tif", status,
                            "unmarked/a.tif", "refused",
                            "masks", "skipped",
                            "areas", "skipped"),
                    statuses);
            assertEquals("day/1/a.tif", column("output", repair.summary).get("day/1/a.tif"));
        }
        assertEquals(Set.of("a.tif", "day/1/a.tif"), filesIn("in/out"));
        Map.of("a.tif", "87", "day/1/a.tif", "40")
                .forEach((name, filled) -> assertEquals(
                        filled,
                        ImageFiles.read(folder.resolve("in/out/" + name)).getStringProperty("texsynth.filled.pixels")));
    }

    /** A virtual stack is saved by the command itself, while its extra outputs still read from the input. */
    @Test
    void aStreamedResultsRecordDoesNotNameItsDraft() throws IOException {
        write("a.tif", Fixtures.stack(16, 48, 40, 1, 3, 1));
        Path file = folder.resolve("a.tif");
        byte[] original = Files.readAllBytes(file);
        RepairCommand repair = new RepairCommand();
        repair.setImage(IJ.openVirtual(file.toString()));
        repair.setRois(new Roi(20, 5, 3, 30));
        Path draft = folder.resolve("passing name.tif");
        assertTrue(repair.takeOutput(draft));
        Commands.run(repair, repair.image);
        assertArrayEquals(original, Files.readAllBytes(file));
        String settings = ImageFiles.read(draft).getStringProperty("texsynth.settings");
        assertFalse(settings.contains("passing"), settings);
    }
}
