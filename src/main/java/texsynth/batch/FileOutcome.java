package texsynth.batch;

import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import texsynth.run.Refusal;

/** What became of one entry of a folder. */
public final class FileOutcome {
    private final Path input;
    private final Path name;
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    private String status = "refused";
    /** Why it was skipped. */
    private String reason = "";

    private boolean isImage = true;
    private Path output;
    private double filledPercent = Double.NaN;
    private double correctedPercent;
    private Refusal refusal;

    /** @param name the entry's path below the input folder */
    FileOutcome(Path input, Path name) {
        this.input = input;
        this.name = name;
    }

    /** One row for each file. */
    public static ResultsTable table(List<FileOutcome> outcomes) {
        ResultsTable table = new ResultsTable();
        boolean anyCorrected = outcomes.stream().anyMatch(outcome -> outcome.correctedPercent > 0);
        for (FileOutcome outcome : outcomes) {
            table.incrementCounter();
            table.addValue("file", outcome.name());
            table.addValue("status", outcome.status);
            table.addValue(
                    "output",
                    outcome.output == null ? "" : text(outcome.name.resolveSibling(outcome.output.getFileName())));
            if (Double.isNaN(outcome.filledPercent)) {
                table.addValue("percent_filled", "");
            } else {
                table.addValue("percent_filled", outcome.filledPercent);
            }
            if (anyCorrected) {
                table.addValue("percent_corrected", outcome.correctedPercent);
            }
            table.addValue("message", outcome.message());
        }
        return table;
    }

    public Path input() {
        return input;
    }

    /** The entry's path below the input folder, with slashes on every system. */
    public String name() {
        return text(name);
    }

    private static String text(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    private String message() {
        return refusal != null ? refusal.getMessage() : reason + String.join(" ", notes);
    }

    boolean isImage() {
        return isImage;
    }

    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }

    public List<String> notes() {
        return new ArrayList<>(notes);
    }

    void note(String message) {
        notes.add(message);
    }

    void written(Path file, double filledShare, double correctedShare) {
        status = "done";
        refusal = null;
        output = file;
        filledPercent = 100 * filledShare;
        correctedPercent = 100 * correctedShare;
    }

    void finishedEarlier(Path file) {
        status = "skipped";
        reason = "An earlier run finished it.";
        output = file;
    }

    void passedOver(String why) {
        status = "skipped";
        reason = why;
        isImage = false;
    }

    void refused(Refusal cause) {
        refusal = cause;
    }
}
