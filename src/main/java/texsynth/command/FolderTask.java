package texsynth.command;

import ij.measure.ResultsTable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.bridge.ImageFiles;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Runs a command on every image of a folder, in parallel. A file that fails is reported, and the rest go on. */
public final class FolderTask {
    private final Path input;
    private final Path output;
    private Path masks;
    private boolean overwrite;
    private boolean skipFinished;

    public FolderTask(Path input, Path output) {
        this.input = input;
        this.output = output;
    }

    /** For a command's two options, which a dialog may have left empty. */
    static FolderTask between(File input, File output) {
        if (input == null || output == null) {
            throw new Refusal("A folder is missing", "Give both input, with the images, and output");
        }
        return new FolderTask(input.toPath(), output.toPath());
    }

    /** A folder with a mask for each image, matched by name; or one mask for all; or null. */
    public FolderTask masks(Path fileOrFolder) {
        masks = fileOrFolder;
        return this;
    }

    public FolderTask overwrite(boolean replaceExisting) {
        overwrite = replaceExisting;
        return this;
    }

    /** Whether to leave out the images whose output exists. Outputs are written whole, so those are finished. */
    public FolderTask skipFinished(boolean skip) {
        skipFinished = skip;
        return this;
    }

    /** Returns what became of each image, in the order of their names. */
    public List<FileOutcome> run(Supplier<? extends ImageCommand> commands, Job job) {
        List<Path> files = filesIn(input, ImageFiles::isImage);
        if (files.isEmpty()) {
            throw new Refusal("There is no TIFF, PNG or JPEG image in " + input, "Choose the folder that holds them");
        }
        if (Files.exists(output) && !Files.isDirectory(output)) {
            throw new Refusal("The input is a folder, but the output " + output + " is a file", "Give a folder");
        }
        if (masks != null && !Files.exists(masks)) {
            throw new Refusal("There is no mask file or folder " + masks, "Check the name");
        }
        Map<String, Long> stems =
                files.stream().collect(Collectors.groupingBy(MaskFolder::stemOf, Collectors.counting()));
        UnaryOperator<Path> maskOf = masksIn(masks);
        FileOutcome[] outcomes = new FileOutcome[files.size()];
        job.share(files.size(), (part, i) -> outcomes[i] = runOn(files.get(i), stems, maskOf, commands.get(), part));
        // What did not fit beside other files may fit alone.
        for (int i = 0; i < outcomes.length && outcomes.length > 1; i++) {
            if (outcomes[i].refusal().filter(Refusal::isForMemory).isPresent()) {
                outcomes[i] = runOn(files.get(i), stems, maskOf, commands.get(), job);
            }
        }
        return Arrays.asList(outcomes);
    }

    /** Runs, notes how many images failed, and returns a row for each. */
    ResultsTable summarize(Supplier<? extends ImageCommand> commands, Job job) {
        List<FileOutcome> outcomes = run(commands, job);
        long refused = outcomes.stream()
                .filter(outcome -> outcome.refusal().isPresent())
                .count();
        if (refused > 0) {
            job.note(refused + " of " + outcomes.size() + " images could not be repaired; the summary says why.");
        }
        return FileOutcome.table(outcomes);
    }

    private FileOutcome runOn(
            Path file, Map<String, Long> stems, UnaryOperator<Path> maskOf, ImageCommand command, Job job) {
        FileOutcome outcome = new FileOutcome(file);
        try {
            boolean hasNamesake = stems.get(MaskFolder.stemOf(file)) > 1;
            FileTask task = FileTask.intoFolder(file, output, hasNamesake).overwrite(overwrite);
            Optional<Path> finished = task.existingOutput();
            if (skipFinished && finished.isPresent()) {
                outcome.skipped(finished.get());
            } else {
                outcome.written(task.mask(maskOf.apply(file)).run(command, job.aside(outcome::note)), command);
            }
        } catch (Refusal refusal) {
            outcome.refused(refusal);
        } catch (InvalidPathException e) {
            outcome.refused(new Refusal(
                    "Java cannot spell this file's name in the current locale", "Set LC_ALL=C.UTF-8, or rename it"));
        } catch (OutOfMemoryError e) {
            outcome.refused(Memory.exhausted());
        }
        return outcome;
    }

    /** In a folder of masks, the file of the same name, or else the one that differs only in its extension. */
    public static Path maskFor(Path image, Path masks) {
        return masksIn(masks).apply(image);
    }

    private static UnaryOperator<Path> masksIn(Path masks) {
        return masks != null && Files.isDirectory(masks) ? new MaskFolder(masks)::maskFor : image -> masks;
    }

    static List<Path> filesIn(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(wanted).sorted().collect(Collectors.toList());
        } catch (IOException e) {
            throw new Refusal("Cannot list the folder " + folder, "Check that it exists and may be read");
        }
    }
}
