package texsynth.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.zip.CRC32;
import texsynth.io.file.WholeFile;

/**
 * What was written for one image into a folder that holds inputs too, where a name alone cannot tell the two apart. A
 * file counts as an output only while it has the content that it was written with.
 */
final class Receipt {
    private static final String FOLDER = ".texsynth";
    private static final String FORMAT_KEY = "texsynth.receipt.format";
    private static final String FORMAT = "1";
    private static final String RESULT = "result";
    private static final String OUTPUT = "output.";
    private static final int BUFFER = 1 << 16;

    private final Path folder;
    private final Path file;
    private final Properties entries = new Properties();

    /** One that is missing or cannot be read is empty: its outputs then count as inputs, which are never lost. */
    Receipt(Path outputFolder, Path image) {
        folder = outputFolder;
        file = folder.resolve(FOLDER).resolve(image.getFileName());
        try (InputStream in = Files.newInputStream(file)) {
            entries.load(in);
        } catch (IOException | IllegalArgumentException unread) {
            entries.clear();
        }
        if (!FORMAT.equals(entries.getProperty(FORMAT_KEY))) {
            entries.clear();
        }
    }

    /** For each output in a folder that has not taken its image's place: by its name, that of the image. */
    static Map<String, String> outputsIn(Path folder) throws IOException {
        Map<String, String> imageOf = new HashMap<>();
        if (Files.isDirectory(folder.resolve(FOLDER))) {
            for (Path file : FolderListing.visibleEntries(folder.resolve(FOLDER))) {
                Receipt receipt = new Receipt(folder, file);
                String image = file.getFileName().toString();
                receipt.entries.stringPropertyNames().stream()
                        .filter(key -> key.startsWith(OUTPUT))
                        .map(key -> key.substring(OUTPUT.length()))
                        .filter(name -> !name.equals(image) && receipt.isIntact(name))
                        .forEach(name -> imageOf.put(name, image));
            }
        }
        return imageOf;
    }

    boolean hasResult(Path output) {
        String name = output.getFileName().toString();
        return name.equals(entries.getProperty(RESULT)) && isIntact(name);
    }

    /** Adds outputs before they are moved into place, so that a run that is killed leaves none unlisted. */
    void add(Drafts drafts) {
        WholeFile.write(file, draft -> {
            // An undamaged image that is its own result has no draft.
            if (!drafts.outputs().contains(drafts.main())) {
                enter(drafts.main(), drafts.main());
            }
            for (Path output : drafts.outputs()) {
                enter(output, drafts.of(output));
            }
            entries.setProperty(FORMAT_KEY, FORMAT);
            entries.setProperty(RESULT, drafts.main().getFileName().toString());
            try (OutputStream out = Files.newOutputStream(draft)) {
                entries.store(out, "What Texture Synthesis wrote for this image: sizes and CRC-32");
            }
        });
    }

    private void enter(Path output, Path content) throws IOException {
        entries.setProperty(OUTPUT + output.getFileName(), fingerprint(content));
    }

    private boolean isIntact(String name) {
        try {
            Path output = folder.resolve(name);
            return Files.isRegularFile(output) && fingerprint(output).equals(entries.getProperty(OUTPUT + name));
        } catch (IOException | IllegalArgumentException unread) {
            return false;
        }
    }

    /** Unlike a file's date, it survives a copy of the folder. */
    private static String fingerprint(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                sum.update(buffer, 0, count);
            }
        }
        return Files.size(file) + " " + Long.toHexString(sum.getValue());
    }
}
