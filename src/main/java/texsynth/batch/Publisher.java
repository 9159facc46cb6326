package texsynth.batch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.run.Refusal;

/** Puts the outputs of a run in place, one image at a time, so that they cost neither an input nor one another. */
final class Publisher {
    final SourceFiles sources;

    private final boolean overwrite;
    private final Set<Object> published = new HashSet<>();
    private boolean keptOriginals;

    Publisher(SourceFiles sources, boolean overwrite) {
        this.sources = sources;
        this.overwrite = overwrite;
    }

    synchronized boolean keptOriginals() {
        return keptOriginals;
    }

    synchronized void requireFree(Path output) {
        if (FileNames.identity(output).filter(published::contains).isPresent()) {
            throw new Refusal(output + " has just been written for another image", "Rename one of the two");
        }
        if (!overwrite && sources.contains(output) && !output.toFile().isDirectory()) {
            throw new Refusal(
                    output + " exists already, and is one of the inputs",
                    "Write somewhere else, or set overwrite=true, which keeps the original in " + Originals.FOLDER);
        }
        WholeFile.requireFree(output, overwrite);
    }

    /**
     * Checks every output before it moves any.
     *
     * @param onceSafe runs when only the moves are left
     */
    synchronized void publish(Drafts drafts, Consumer<String> notes, Runnable onceSafe) {
        List<Path> outputs = drafts.outputs();
        outputs.forEach(this::requireFree);
        for (Path output : outputs) {
            if (sources.contains(output)) {
                notes.accept("The original of " + output.getFileName() + " is kept as " + Originals.keep(output) + ".");
                keptOriginals = true;
            }
        }
        onceSafe.run();
        for (Path output : outputs) {
            drafts.moveOut(output);
            FileNames.identity(output).ifPresent(published::add);
        }
    }
}
