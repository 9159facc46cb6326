package texsynth.batch;

import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Runs a command on every image of a folder, in parallel. A file that fails is reported, and the rest go on. */
public final class FolderTask {
    private final Path input;
    private final Path output;
    private final List<Path> others = new ArrayList<>();
    private Path masks;
    private int series;
    private boolean subfolders;
    private boolean overwrite;
    private boolean skipFinished;

    public FolderTask(Path input, Path output) {
        this.input = input;
        this.output = output;
    }

    /** A folder with a mask for each image, matched by name; or one mask for all; or null. */
    public FolderTask masks(Path fileOrFolder) {
        masks = fileOrFolder;
        return this;
    }

    /** As {@link FileTask#series}, for every file. */
    public FolderTask series(int number) {
        series = BatchOptions.SERIES.check(number);
        return this;
    }

    /** Whether to work on the whole tree, which the output and any folders of masks then mirror. */
    public FolderTask subfolders(boolean include) {
        subfolders = include;
        return this;
    }

    /** As {@link FileTask#alsoReading}. */
    public FolderTask alsoReading(Collection<Path> files) {
        others.addAll(files);
        return this;
    }

    public FolderTask overwrite(boolean replaceExisting) {
        overwrite = replaceExisting;
        return this;
    }

    /** Whether to leave out the images whose output exists, and is not merely an input of that name. */
    public FolderTask skipFinished(boolean skip) {
        skipFinished = skip;
        return this;
    }

    /** Returns what became of each entry that is not hidden, in the order of their names. */
    public List<FileOutcome> run(Supplier<? extends FileCommand> commands, Job job) {
        FileCommand model = commands.get();
        List<Path> maskFolders = new ArrayList<>(FileOptions.areaFolders(model));
        SourceFiles sources = new SourceFiles();
        if (isFolder(masks)) {
            maskFolders.add(masks);
        } else {
            sources.add(masks);
        }
        others.forEach(sources::add);
        FileOptions.files(model).forEach(sources::add);
        FolderListing listing = new FolderListing(input, output, subfolders, maskFolders, job);
        check(listing);

        FolderRun run = new FolderRun(commands, new Publisher(sources, overwrite), skipFinished);
        listing.images.forEach((below, rows) -> {
            sources.add(input.resolve(below));
            maskFolders.forEach(folder -> sources.addAll(folder.resolve(below)));
            List<Path> images = rows.stream().map(FileOutcome::input).collect(Collectors.toList());
            images.forEach(sources::add);
            OutputNames names = new OutputNames(images, FileOptions.extras(model));
            UnaryOperator<Path> maskOf = isFolder(masks) ? new MaskFolder(masks.resolve(below))::maskFor : any -> masks;
            rows.forEach(row -> run.add(row, below, () -> taskFor(row.input(), below, names), maskOf));
        });
        run.all(job);
        return listing.rows;
    }

    private FileTask taskFor(Path image, Path below, OutputNames names) {
        return FileTask.intoFolder(image, output.resolve(below), names.asTiff(image), key -> names.extra(image, key))
                .amongNamesakes(names.hasNamesake(image))
                .series(series);
    }

    private void check(FolderListing listing) {
        if (listing.images.isEmpty()) {
            boolean hasFolders = !subfolders && listing.rows.stream().anyMatch(row -> isFolder(row.input()));
            throw new Refusal(
                    "There is no TIFF, PNG, JPEG or other readable image in " + input,
                    "Choose the folder that holds them" + (hasFolders ? ", or set subfolders=true" : ""));
        }
        if (Files.exists(output) && !isFolder(output)) {
            throw new Refusal("The input is a folder, but the output " + output + " is a file", "Give a folder");
        }
        if (masks != null && !Files.exists(masks)) {
            throw new Refusal("There is no mask file or folder " + masks, "Check the name");
        }
    }

    /** Runs, notes how many images failed, and returns a row for each. */
    public ResultsTable summarize(Supplier<? extends FileCommand> commands, Job job) {
        List<FileOutcome> outcomes = run(commands, job);
        long images = outcomes.stream().filter(FileOutcome::isImage).count();
        long refused = outcomes.stream()
                .filter(outcome -> outcome.refusal().isPresent())
                .count();
        if (refused > 0) {
            job.note(refused + " of " + images + " images could not be repaired; the summary says why.");
        }
        return FileOutcome.table(outcomes);
    }

    /** In a folder of masks, the file of the same name, or else the one that differs only in its extension. */
    public static Path maskFor(Path image, Path masks) {
        return isFolder(masks) ? new MaskFolder(masks).maskFor(image) : masks;
    }

    private static boolean isFolder(Path path) {
        return path != null && Files.isDirectory(path);
    }
}
