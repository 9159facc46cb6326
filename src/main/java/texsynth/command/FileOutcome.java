package texsynth.command;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import texsynth.run.Refusal;

/**
 * What became of one entry of a folder.
 *
 * @deprecated use {@link texsynth.batch.FileOutcome}, which has the same methods and more
 */
@Deprecated
public final class FileOutcome {
    private final texsynth.batch.FileOutcome outcome;

    FileOutcome(texsynth.batch.FileOutcome outcome) {
        this.outcome = outcome;
    }

    public static ResultsTable table(List<FileOutcome> outcomes) {
        return texsynth.batch.FileOutcome.table(
                outcomes.stream().map(row -> row.outcome).collect(Collectors.toList()));
    }

    public Path input() {
        return outcome.input();
    }

    public Optional<Refusal> refusal() {
        return outcome.refusal();
    }

    public List<String> notes() {
        return outcome.notes();
    }
}
