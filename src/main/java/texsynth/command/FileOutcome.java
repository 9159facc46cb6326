package texsynth.command;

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
    private Path output;
    private Refusal refusal;

    FileOutcome(Path input) {
        this.input = input;
    }

    public Path input() {
        return input;
    }

    public Optional<Path> output() {
        return Optional.ofNullable(output);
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

    void written(Path file) {
        output = file;
    }

    void refused(Refusal cause) {
        refusal = cause;
    }
}
