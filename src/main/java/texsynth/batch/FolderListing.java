package texsynth.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.io.ImageFiles;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Sorts the entries of an input folder that are not hidden into images to work on, and the rest with a reason each. */
final class FolderListing {
    /** A row for each entry, in the order of their names. A subfolder that is entered stands for its own entries. */
    final List<FileOutcome> rows = new ArrayList<>();
    /** The rows of the images, by their folder's path below the input. */
    final Map<Path, List<FileOutcome>> images = new LinkedHashMap<>();

    private final Path input;
    private final Path output;
    private final boolean subfolders;
    private final Map<Path, String> excluded = new HashMap<>();
    private final Set<Path> entered = new HashSet<>();
    private Path root;

    /** @param maskFolders those whose files belong to the images; they are not entered, and nor is the output */
    FolderListing(Path input, Path output, boolean subfolders, List<Path> maskFolders, Job job) {
        this.input = input;
        this.output = output;
        this.subfolders = subfolders;
        try {
            root = input.toRealPath();
            for (Path masks : maskFolders) {
                exclude(masks, "It is a folder of masks.");
            }
            exclude(output, "It is the output folder.");
            enter(input, job);
        } catch (IOException e) {
            throw cannotList(input);
        }
    }

    static Refusal cannotList(Path folder) {
        return new Refusal("Cannot list the folder " + folder, "Check that it exists and may be read");
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().collect(Collectors.toCollection(ArrayList::new));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static List<Path> visibleEntries(Path folder) throws IOException {
        List<Path> entries = entries(folder);
        entries.removeIf(entry -> entry.getFileName().toString().startsWith("."));
        return entries;
    }

    private void exclude(Path folder, String reason) throws IOException {
        if (Files.isDirectory(folder) && !root.startsWith(folder.toRealPath())) {
            excluded.put(folder.toRealPath(), reason);
        }
    }

    private void enter(Path folder, Job job) throws IOException {
        job.checkCancelled();
        Path below = input.relativize(folder);
        List<Path> entries = visibleEntries(folder);
        Map<String, String> outputs =
                FileNames.isSame(folder, output.resolve(below)) ? Receipt.outputsIn(folder) : Collections.emptyMap();
        if (entries.isEmpty() && folder != input) {
            row(folder).passedOver("The folder is empty.");
        }
        for (Path entry : entries) {
            String image = outputs.get(entry.getFileName().toString());
            if (Files.isDirectory(entry)) {
                visit(entry, job);
            } else if (image != null) {
                row(entry).passedOver("An earlier run made it from " + image + ".");
            } else if (ImageFiles.mayBeImage(entry)) {
                images.computeIfAbsent(below, key -> new ArrayList<>()).add(row(entry));
            } else {
                row(entry).passedOver(whyUnread(entry));
            }
        }
    }

    private void visit(Path folder, Job job) {
        try {
            String reason = whyNotEntered(folder, folder.toRealPath());
            if (reason == null) {
                enter(folder, job);
            } else {
                row(folder).passedOver(reason);
            }
        } catch (IOException e) {
            row(folder).passedOver("The folder cannot be listed (" + WholeFile.reason(e) + ").");
        }
    }

    /** Null for a folder that is to be entered, which happens once for each. */
    private String whyNotEntered(Path folder, Path real) {
        if (folder.endsWith(Originals.FOLDER)) {
            return "It holds the originals that earlier runs replaced.";
        }
        for (Path around = real; around != null; around = around.getParent()) {
            if (excluded.containsKey(around)) {
                return excluded.get(around);
            }
        }
        if (!subfolders) {
            return "It is a folder; subfolders=true includes it.";
        }
        boolean leadsBack = Files.isSymbolicLink(folder) && (real.startsWith(root) || root.startsWith(real));
        return leadsBack || !entered.add(real) ? "It leads to a folder that the input has under another name." : null;
    }

    private static String whyUnread(Path file) {
        if (!Files.isRegularFile(file)) {
            return Files.exists(file) ? "It is not an ordinary file." : "It is a link that leads nowhere.";
        }
        String extension = FileNames.extension(file);
        switch (extension) {
            case "":
                return "Its name has no extension that tells its format.";
            case "roi":
                return "It is a ROI file.";
            case "zip":
                return "It holds no TIFF or DICOM image.";
            default:
                return "There is no image reader for ." + extension + " files here.";
        }
    }

    private FileOutcome row(Path entry) {
        FileOutcome row = new FileOutcome(entry, input.relativize(entry));
        rows.add(row);
        return row;
    }
}
