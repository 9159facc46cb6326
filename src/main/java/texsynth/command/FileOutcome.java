package texsynth.command;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import texsynth.run.Refusal;

/** What became of one file of a folder. */
public final class FileOutcome {
    private final Path input;
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    private String status = "refused";
    private Path output;
    private double filledPercent = Double.NaN;
    private Refusal refusal;

    FileOutcome(Path input) {
        this.input = input;
    }

    /** One row for each file. */
    public static ResultsTable table(List<FileOutcome> outcomes) {
        ResultsTable table = new ResultsTable();
        for (FileOutcome outcome : outcomes) {
            table.incrementCounter();
            table.addValue("file", outcome.input.getFileName().toString());
            table.addValue("status", outcome.status);
            table.addValue(
                    "output",
                    outcome.output == null ? "" : outcome.output.getFileName().toString());
            if (Double.isNaN(outcome.filledPercent)) {
                table.addValue("percent_filled", "");
            } else {
                table.addValue("percent_filled", outcome.filledPercent);
            }
            table.addValue(
                    "message", outcome.refusal().map(Refusal::getMessage).orElse(String.join(" ", outcome.notes)));
        }
        return table;
    }

    public Path input() {
        return input;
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

    void written(Path file, ImageCommand command) {
        status = "done";
        output = file;
        filledPercent = 100 * command.filledShare;
    }

    void skipped(Path file) {
        status = "skipped";
        output = file;
    }

    void refused(Refusal cause) {
        refusal = cause;
    }
}
