package texsynth.batch;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.option.OptionValue;
import texsynth.option.Style;

/** What any command's options say about the files that it reads and writes. */
final class FileOptions {
    private FileOptions() {}

    /** The existing files that its options name. */
    static List<Path> files(FileCommand command) {
        return command.options().all().stream()
                .filter(option ->
                        option.spec().type() == File.class || option.spec().type() == String.class)
                .map(FileOptions::fileOf)
                .filter(File::isFile)
                .map(File::toPath)
                .collect(Collectors.toList());
    }

    /** The folders that its options name, which hold an area for each image. */
    static List<Path> areaFolders(FileCommand command) {
        return namingFolders(command).map(option -> fileOf(option).toPath()).collect(Collectors.toList());
    }

    /** Points those options at one of their subfolders. */
    static void descend(FileCommand command, Path below) {
        namingFolders(command)
                .forEach(option ->
                        option.write(fileOf(option).toPath().resolve(below).toString()));
    }

    /** The keys of the images that it may make besides its result. */
    static List<String> extras(FileCommand command) {
        return command.imageOutputs().stream()
                .filter(key -> !key.equals(FileCommand.RESULT))
                .collect(Collectors.toList());
    }

    private static Stream<OptionValue<?>> namingFolders(FileCommand command) {
        return command.options().all().stream()
                .filter(option -> option.spec().has(Style.AREA))
                .filter(option -> !option.text().matches("(?i)\\s*(selection|manager|overlay|)\\s*"))
                .filter(option -> fileOf(option).isDirectory());
    }

    private static File fileOf(OptionValue<?> option) {
        return new File(option.text().trim());
    }
}
