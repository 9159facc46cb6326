package texsynth.command;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.scijava.ItemIO;

/** What any command's declaration says about the files that it reads and writes. */
final class FileOptions {
    /** The key of the main output. */
    static final String RESULT = "result";

    private FileOptions() {}

    /** The existing files that its options name. */
    static List<Path> files(ImageCommand command) {
        List<Path> files = new ArrayList<>();
        for (Option option : Option.of(command.getClass())) {
            boolean mayBePath = option.type() == File.class
                    || option.type() == String.class && option.choices().isEmpty();
            if (mayBePath && fileOf(option, command).isFile()) {
                files.add(fileOf(option, command).toPath());
            }
        }
        return files;
    }

    /** The folders that its options name, which hold an area for each image. */
    static List<Path> areaFolders(ImageCommand command) {
        return namingFolders(command).stream()
                .map(option -> fileOf(option, command).toPath())
                .collect(Collectors.toList());
    }

    /** Points those options at one of their subfolders. */
    static void descend(ImageCommand command, Path below) {
        for (Option option : namingFolders(command)) {
            option.set(command, fileOf(option, command).toPath().resolve(below).toString());
        }
    }

    /** The keys of the images that it may make besides its result. */
    static List<String> extras(ImageCommand command) {
        return Option.declaredBy(command.getClass(), ItemIO.OUTPUT).stream()
                .filter(output -> output.type() == ImagePlus.class)
                .map(Option::key)
                .filter(key -> !key.equals(RESULT))
                .collect(Collectors.toList());
    }

    private static List<Option> namingFolders(ImageCommand command) {
        return Option.of(command.getClass()).stream()
                .filter(option -> option.hasStyle(Option.AREA))
                .filter(option -> !option.text(command).matches("(?i)\\s*(selection|manager|overlay|)\\s*"))
                .filter(option -> fileOf(option, command).isDirectory())
                .collect(Collectors.toList());
    }

    private static File fileOf(Option option, ImageCommand command) {
        return new File(option.text(command).trim());
    }
}
