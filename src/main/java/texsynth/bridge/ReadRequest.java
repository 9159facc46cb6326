package texsynth.bridge;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import texsynth.run.Refusal;

/** What a reader is asked for, and where it says what it leaves out. */
final class ReadRequest {
    private static final int MOST_LISTED = 12;

    final Path file;
    /** Counts from 1; 0 if none was chosen. */
    final int series;
    /** Whether to refuse values that a 32-bit float would round. */
    final boolean exact;

    private final Consumer<String> notes;

    ReadRequest(Path file, int series, boolean exact, Consumer<String> notes) {
        this.file = file;
        this.series = series;
        this.exact = exact;
        this.notes = notes;
    }

    String title() {
        return file.getFileName().toString();
    }

    void note(String message) {
        notes.accept(title() + ": " + message);
    }

    /** The index of the wanted one among a file's series, each of which is described in a few words. */
    int choose(List<String> all) {
        if (series == 0 && all.size() == 1) {
            return 0;
        }
        if (series >= 1 && series <= all.size()) {
            return series - 1;
        }
        StringJoiner list = new StringJoiner("; ");
        for (int i = 0; i < Math.min(all.size(), MOST_LISTED); i++) {
            list.add(i + 1 + ": " + all.get(i));
        }
        throw new Refusal(
                (series == 0 ? "It holds " : "There is no series " + series + ", as it holds ") + all.size()
                        + " series (" + list + (all.size() > MOST_LISTED ? "; ...)" : ")"),
                all.size() == 1 ? "Leave out series=N" : "Choose one with series=N, from 1 to " + all.size());
    }

    /** For a file that holds nothing but this image. */
    void requireOnlySeries(ImagePlus image) {
        choose(Collections.singletonList(describe(image.getWidth(), image.getHeight(), image.getStackSize())));
    }

    static String describe(long width, long height, long planes) {
        return width + " x " + height + (planes == 1 ? "" : ", " + planes + " planes");
    }
}
