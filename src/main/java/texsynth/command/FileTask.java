package texsynth.command;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import texsynth.bridge.FileNames;
import texsynth.bridge.ImageFiles;
import texsynth.bridge.ImageFormat;
import texsynth.bridge.RoiFiles;
import texsynth.bridge.WholeFile;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Runs a command on one image file, and writes its outputs. */
public final class FileTask {
    private final Path input;
    private final Path output;
    private Path mask;
    private boolean overwrite;
    /** Where a result goes that the output's format cannot hold; null to refuse it. */
    private Path asTiff;

    public FileTask(Path input, Path output) {
        this.input = input;
        this.output = output;
    }

    /**
     * A task whose result keeps the input's name and format, unless that format is lossy or cannot hold it.
     *
     * @param hasNamesake whether another input differs only in its extension, so that a.jpg must become a.jpg.tif
     */
    public static FileTask intoFolder(Path input, Path folder, boolean hasNamesake) {
        Path same = folder.resolve(input.getFileName());
        Path tiff = hasNamesake ? folder.resolve(input.getFileName() + ".tif") : FileNames.beside(same, ".tif");
        FileTask task = new FileTask(input, ImageFormat.of(same).isPresent() ? same : tiff);
        task.asTiff = tiff;
        return task;
    }

    /** The mask image or ROI file of a {@link DefectCommand}, or null. */
    public FileTask mask(Path file) {
        mask = file;
        return this;
    }

    public FileTask overwrite(boolean replaceExisting) {
        overwrite = replaceExisting;
        return this;
    }

    Optional<Path> existingOutput() {
        return Stream.of(output, asTiff, output.resolveSibling(input.getFileName()))
                .filter(file -> file != null && Files.isRegularFile(file))
                .findFirst();
    }

    /** Returns the file that holds the main result. Other outputs lie beside it, as NAME-KEY.tif. */
    public Path run(ImageCommand command, Job job) {
        command.mayReplace = overwrite;
        command.requireFree(output);
        command.setImage(ImageFiles.read(input));
        if (mask != null && RoiFiles.isRoiFile(mask)) {
            command.setRois(RoiFiles.read(mask));
        } else if (mask != null) {
            ((DefectCommand) command).setMask(ImageFiles.readMask(mask));
        }
        boolean writesItself = command.takeOutput(output);
        if (!writesItself && !ImageFormat.of(output).isPresent()) {
            throw new Refusal(
                    "The output " + output + " does not name a lossless image format", "End it in .tif or .png");
        }
        command.setJob(job);
        command.run();

        boolean unchanged = !writesItself && canCopy(command);
        Map<String, Object> extras = command.outputs();
        ImagePlus result = (ImagePlus) extras.remove("result");
        Path main = writesItself ? output : unchanged ? underOwnName() : destination(result);
        Map<Path, ImagePlus> files = new LinkedHashMap<>();
        extras.forEach((key, extra) -> {
            if (extra instanceof ImagePlus) {
                files.put(FileNames.beside(main, "-" + key + ".tif"), (ImagePlus) extra);
            }
        });
        files.keySet().forEach(command::requireFree);
        if (!writesItself) {
            command.requireFree(main);
        }
        files.forEach((file, image) -> ImageFormat.TIFF.write(image, file));
        // The main result goes last, so that its presence means that the task has finished.
        if (unchanged) {
            WholeFile.write(main, path -> Files.copy(input, path));
        } else if (!writesItself) {
            ImageFormat.of(main).get().write(result, main);
        }
        return main;
    }

    private boolean canCopy(ImageCommand command) {
        return command.changedNothing
                && (asTiff != null || FileNames.extension(input).equals(FileNames.extension(output)));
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
