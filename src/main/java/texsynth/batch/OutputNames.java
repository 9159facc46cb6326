package texsynth.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import texsynth.io.ImageFormat;
import texsynth.io.file.FileNames;

/**
 * The names of the outputs of one folder's images, settled before any is written, so that no two meet even where case
 * is ignored. Each image has a right to its own name. Other names are made from its stem, or else from its whole name.
 */
final class OutputNames {
    private static final String TIFF = ".tif";

    private final Map<String, Long> stems;
    private final Set<String> taken;
    /** By image, then by the name's ending. */
    private final Map<Path, Map<String, String>> names = new HashMap<>();

    /** @param keys those of the extra outputs that may be made */
    OutputNames(List<Path> images, List<String> keys) {
        stems = images.stream().collect(Collectors.groupingBy(MaskFolder::stemOf, Collectors.counting()));
        taken = images.stream()
                .map(image -> FileNames.folded(nameOf(image)))
                .collect(Collectors.toCollection(HashSet::new));
        List<Path> inOrder = new ArrayList<>(images);
        inOrder.sort(Comparator.comparing(image -> !isTiff(image)));
        for (Path image : inOrder) {
            names.put(image, new HashMap<>());
            names.get(image).put(TIFF, isTiff(image) ? nameOf(image) : take(image, TIFF));
        }
        for (Path image : inOrder) {
            keys.forEach(key -> names.get(image).put(ending(key), take(image, ending(key))));
        }
    }

    /** What follows the stem in the name of an extra output. */
    static String ending(String key) {
        return "-" + key + TIFF;
    }

    /** The name of a result that the image's own format cannot hold. */
    String asTiff(Path image) {
        return names.get(image).get(TIFF);
    }

    /** Whether another image differs only in its extension, and so may once have had this one's output name. */
    boolean hasNamesake(Path image) {
        return stems.get(MaskFolder.stemOf(image)) > 1;
    }

    String extra(Path image, String key) {
        return names.get(image).get(ending(key));
    }

    private String take(Path image, String ending) {
        boolean ownsStem = isTiff(image) || !hasNamesake(image);
        String name = (ownsStem ? FileNames.stem(image) : nameOf(image)) + ending;
        for (int attempt = 1; !taken.add(FileNames.folded(name)); attempt++) {
            name = nameOf(image) + (attempt > 1 ? "-" + attempt : "") + ending;
        }
        return name;
    }

    private static boolean isTiff(Path image) {
        return ImageFormat.of(image).orElse(null) == ImageFormat.TIFF;
    }

    private static String nameOf(Path image) {
        return image.getFileName().toString();
    }
}
