package texsynth.io.file;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import texsynth.run.Refusal;

/** What a reader is asked for, and where it says what it leaves out. */
public final class ReadRequest {
    private static final int MOST_LISTED = 12;

    /** A step in reading a file. */
    public interface Reading<T> {
        T get() throws IOException;
    }

    /** The file that the user named. */
    public final Path named;
    /** The same, or what was unpacked from it. */
    public final Path file;
    /** Counts from 1; 0 if none was chosen. */
    public final int series;
    /** Whether to refuse values that a 32-bit float would round. */
    public final boolean exact;

    private final Consumer<String> notes;

    public ReadRequest(Path file, int series, boolean exact, Consumer<String> notes) {
        this(file, file, series, exact, notes);
    }

    private ReadRequest(Path named, Path file, int series, boolean exact, Consumer<String> notes) {
        this.named = named;
        this.file = file;
        this.series = series;
        this.exact = exact;
        this.notes = notes;
    }

    public ReadRequest unpackedTo(Path copy, int seriesInIt) {
        return new ReadRequest(named, copy, seriesInIt, exact, notes);
    }

    public String title() {
        return named.getFileName().toString();
    }

    /** Turns any failure into a refusal that names the file. */
    public <T> T orRefuse(Reading<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw refusal.about(named.toString());
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    "Cannot read " + named + " (" + WholeFile.reason(e) + ")",
                    "Check that it is a complete image file");
        }
    }

    public void note(String message) {
        notes.accept(title() + ": " + message);
    }

    public void noteDropped(Collection<String> metadata) {
        if (!metadata.isEmpty()) {
            note("results will lack this metadata: " + String.join(", ", metadata) + ".");
        }
    }

    public void noteFirstFrameOnly(int frames) {
        note("only the first of its " + frames + " frames is read. Save it as TIFF to work on all.");
    }

    /** The index of the wanted one among a file's series, each of which is described in a few words. */
    public int choose(List<String> all) {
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
    public void requireOnlySeries(ImagePlus image) {
        choose(Collections.singletonList(describe(image.getWidth(), image.getHeight(), image.getStackSize())));
    }

    public static String describe(long width, long height, long planes) {
        return width + " x " + height + (planes == 1 ? "" : ", " + planes + " planes");
    }
}
