package texsynth.command;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import texsynth.bridge.FileNames;
import texsynth.bridge.ImageFiles;
import texsynth.bridge.RoiFiles;
import texsynth.run.Refusal;

/** Finds each image's mask in a folder, which is listed once. */
final class MaskFolder {
    private final Path folder;
    private final Map<String, List<Path>> byStem;

    MaskFolder(Path folder) {
        this.folder = folder;
        byStem = FolderTask.filesIn(folder, file -> ImageFiles.isImage(file) || RoiFiles.isRoiFile(file)).stream()
                .collect(Collectors.groupingBy(MaskFolder::stemOf));
    }

    /** The stem as file systems that ignore case, or store accents apart from their letters, compare it. */
    static String stemOf(Path file) {
        return Normalizer.normalize(FileNames.stem(file), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** The file of the same name, or else the one that differs only in its extension. Images go before ROI files. */
    Path maskFor(Path image) {
        List<Path> found = byStem.getOrDefault(stemOf(image), Collections.emptyList());
        found = preferring(found, mask -> mask.getFileName().equals(image.getFileName()));
        found = preferring(found, mask -> FileNames.stem(mask).equals(FileNames.stem(image)));
        found = preferring(found, ImageFiles::isImage);
        if (found.size() != 1) {
            throw new Refusal(
                    (found.isEmpty() ? "There is no mask" : "There are several masks") + " named "
                            + FileNames.stem(image) + " in " + folder,
                    "Keep one there with the image's name");
        }
        return found.get(0);
    }

    private static List<Path> preferring(List<Path> files, Predicate<Path> better) {
        return files.stream().anyMatch(better) ? files.stream().filter(better).collect(Collectors.toList()) : files;
    }
}
