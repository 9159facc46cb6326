package texsynth.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.io.ImageFiles;
import texsynth.io.RoiFiles;
import texsynth.io.file.FileNames;
import texsynth.run.Refusal;

/** Finds each image's mask in a folder, which is listed once. */
public final class MaskFolder {
    private final Path folder;
    private Map<String, List<Path>> byStem;

    public MaskFolder(Path folder) {
        this.folder = folder;
    }

    /** Listed when first needed, so that a missing subfolder of masks fails only the images that need it. */
    private synchronized List<Path> withStem(String stem) {
        if (byStem == null) {
            try {
                byStem = FolderListing.visibleEntries(folder).stream()
                        .filter(file -> ImageFiles.isImage(file) || RoiFiles.isRoiFile(file))
                        .collect(Collectors.groupingBy(MaskFolder::stemOf));
            } catch (IOException e) {
                throw FolderListing.cannotList(folder);
            }
        }
        return byStem.getOrDefault(stem, Collections.emptyList());
    }

    static String stemOf(Path file) {
        return FileNames.folded(FileNames.stem(file));
    }

    /**
     * The file of the same name, or else the one that adds an extension to it, as outputs do for namesakes, or else the
     * one that differs only in its extension. Images go before ROI files.
     */
    public Path maskFor(Path image) {
        List<Path> longer = withStem(FileNames.folded(image.getFileName().toString()));
        List<Path> found = Stream.concat(withStem(stemOf(image)).stream(), longer.stream())
                .distinct()
                .collect(Collectors.toList());
        found = preferring(found, mask -> mask.getFileName().equals(image.getFileName()));
        found = preferring(found, longer::contains);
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
