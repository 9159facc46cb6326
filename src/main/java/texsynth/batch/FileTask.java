package texsynth.batch;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.io.RoiFiles;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.record.Checksum;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Runs a command on one image file, and writes all of its outputs or none. An input that one replaces is kept. */
public final class FileTask {
    private final Path input;
    private final Path output;
    private final List<Path> others = new ArrayList<>();
    private Path mask;
    private int series;
    private boolean overwrite;
    private boolean hasNamesake;
    /** Where a result goes that the output's format cannot hold; null to refuse it. */
    private Path asTiff;
    /** The names of the extra outputs, by their keys; null to name them after the main one. */
    private UnaryOperator<String> extraNames;

    public FileTask(Path input, Path output) {
        this.input = input;
        this.output = output;
    }

    /**
     * A task whose result keeps the input's name and format, unless that format is lossy or cannot hold it.
     *
     * @param hasNamesake whether another input differs only in its extension, so that a.jpg must become a.jpg.tif, and
     *     the extra outputs of a.png must be named as a.png-KEY.tif
     */
    public static FileTask intoFolder(Path input, Path folder, boolean hasNamesake) {
        boolean isShort = !hasNamesake || FileNames.extension(input).equals("tif");
        String start = isShort ? FileNames.stem(input) : input.getFileName().toString();
        return intoFolder(input, folder, start + ".tif", key -> start + OutputNames.ending(key));
    }

    static FileTask intoFolder(Path input, Path folder, String tiffName, UnaryOperator<String> extraNames) {
        Path same = folder.resolve(input.getFileName());
        Path tiff = folder.resolve(tiffName);
        FileTask task = new FileTask(input, ImageFormat.of(same).isPresent() ? same : tiff);
        task.asTiff = tiff;
        task.extraNames = extraNames;
        return task;
    }

    /** The mask image or ROI file of a command that is told where the defects are, or null. */
    public FileTask mask(Path file) {
        mask = file;
        return this;
    }

    /** Which image to take of a file that holds several, counted from 1; by default it must hold only one. */
    public FileTask series(int number) {
        series = BatchOptions.SERIES.check(number);
        return this;
    }

    /** Names files that the command's images or ROIs were read from, so that they are kept like the input. */
    public FileTask alsoReading(Collection<Path> files) {
        others.addAll(files);
        return this;
    }

    public FileTask overwrite(boolean replaceExisting) {
        overwrite = replaceExisting;
        return this;
    }

    FileTask amongNamesakes(boolean has) {
        hasNamesake = has;
        return this;
    }

    /** False if the file's record shows that it was made from a namesake, before this input joined the folder. */
    boolean mayHaveMade(Path file, Job job) {
        if (!hasNamesake || FileNames.isSame(file, input)) {
            return true;
        }
        String record = Objects.toString(ImageFiles.read(file).getInfoProperty(), "");
        return !record.contains("texsynth.input.sha256")
                || record.contains(Checksum.of(ImageFiles.read(input, series, note -> {}), job));
    }

    /** The files under any name that the result may have. */
    Stream<Path> existingOutputs() {
        return Stream.of(output, asTiff, underOwnName()).filter(file -> file != null && Files.isRegularFile(file));
    }

    /** Returns the file that holds the main result. Other outputs lie beside it, as NAME-KEY.tif. */
    public Path run(FileCommand command, Job job) {
        SourceFiles sources = new SourceFiles();
        Stream.of(Arrays.asList(input, mask), others, FileOptions.files(command), FileOptions.areaFolders(command))
                .flatMap(List::stream)
                .forEach(sources::addAll);
        Publisher publisher = new Publisher(sources, overwrite);
        try (Drafts drafts = draft(command, publisher, job)) {
            publisher.publish(drafts, job::note, () -> {});
            return drafts.main();
        }
    }

    /** Does all the work, but changes no file that is in sight. The caller closes the drafts. */
    Drafts draft(FileCommand command, Publisher publisher, Job job) {
        publisher.requireFree(output);
        read(command, job);
        Drafts drafts = new Drafts(output);
        boolean complete = false;
        try {
            write(command, drafts, job);
            complete = true;
            return drafts;
        } catch (Refusal refusal) {
            throw drafts.inOutputTerms(refusal);
        } finally {
            if (!complete) {
                drafts.close();
            }
        }
    }

    private void read(FileCommand command, Job job) {
        command.setImage(ImageFiles.read(input, series, job::note));
        if (mask != null && RoiFiles.isRoiFile(mask)) {
            command.setRois(RoiFiles.read(mask));
        } else if (mask != null) {
            command.setMask(ImageFiles.readMask(mask));
        }
    }

    private void write(FileCommand command, Drafts drafts, Job job) {
        boolean writesItself = command.takeOutput(drafts.of(output));
        if (!writesItself && !ImageFormat.of(output).isPresent()) {
            throw new Refusal(
                    "The output " + output + " does not name a lossless image format", "End it in .tif or .png");
        }
        command.setJob(job);
        command.run();

        Map<String, Object> extras = command.outputs();
        ImagePlus result = (ImagePlus) extras.remove(FileCommand.RESULT);
        if (!writesItself) {
            writeResult(result, canCopy(command), drafts);
        }
        extras.forEach((key, extra) -> {
            if (extra instanceof ImagePlus) {
                ImageFormat.TIFF.write((ImagePlus) extra, drafts.of(extra(key)));
            }
        });
    }

    private void writeResult(ImagePlus result, boolean unchanged, Drafts drafts) {
        Path main = unchanged ? underOwnName() : destination(result);
        drafts.setMain(main);
        if (!unchanged) {
            ImageFormat.of(main).get().write(result, drafts.of(main));
        } else if (!FileNames.isSame(main, input)) {
            WholeFile.write(drafts.of(main), path -> Files.copy(input, path));
        }
    }

    private Path extra(String key) {
        return extraNames == null
                ? FileNames.beside(output, OutputNames.ending(key))
                : output.resolveSibling(extraNames.apply(key));
    }

    /** A file of several series holds more than the result, and one that only the host reads may need companions. */
    private boolean canCopy(FileCommand command) {
        return command.changedNothing()
                && series == 0
                && (asTiff == null
                        ? FileNames.extension(input).equals(FileNames.extension(output))
                        : ImageFiles.isImage(input));
    }

    /** An undamaged file keeps its very bytes, even in a format that results are not written in. */
    private Path underOwnName() {
        return asTiff == null ? output : output.resolveSibling(input.getFileName());
    }

    private Path destination(ImagePlus result) {
        ImageFormat format = ImageFormat.of(output).get();
        if (!format.canHold(result) && asTiff == null) {
            throw new Refusal("A " + format + " file cannot hold this result", "End the output's name in .tif");
        }
        return format.canHold(result) ? output : asTiff;
    }
}
