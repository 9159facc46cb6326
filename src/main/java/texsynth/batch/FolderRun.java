package texsynth.batch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Works through the images of a {@link FolderTask}, in parallel. Whatever befalls one goes into its row. */
final class FolderRun {
    private final Supplier<? extends FileCommand> commands;
    private final Publisher publisher;
    private final SourceFiles sources;
    private final boolean skipFinished;
    private final List<Item> items = new ArrayList<>();
    private int begun;

    FolderRun(Supplier<? extends FileCommand> commands, Publisher publisher, boolean skipFinished) {
        this.commands = commands;
        this.publisher = publisher;
        this.sources = publisher.sources;
        this.skipFinished = skipFinished;
    }

    /** @param below the path of the image's folder below the input */
    void add(FileOutcome row, Path below, Supplier<FileTask> task, UnaryOperator<Path> maskOf) {
        items.add(new Item(row, below, task, maskOf));
    }

    void all(Job job) {
        try {
            job.share(items.size(), (part, i) -> {
                announce(items.get(i), job);
                items.get(i).work(part);
            });
            // What did not fit beside other files may fit alone.
            for (int i = 0; i < items.size() && items.size() > 1; i++) {
                if (items.get(i).row.refusal().filter(Refusal::isForMemory).isPresent()) {
                    job.item(i + 1, items.size(), items.get(i).row.name());
                    items.get(i).work(job);
                }
            }
            items.stream().filter(item -> item.drafts != null).forEach(item -> item.attempt(item::publish));
        } catch (Cancelled stop) {
            // There will be no rows to say so.
            if (publisher.keptOriginals()) {
                job.note("The inputs that were replaced are kept in " + Originals.FOLDER + ", beside the results.");
            }
            throw stop;
        } finally {
            items.forEach(Item::discard);
        }
    }

    private synchronized void announce(Item item, Job job) {
        job.item(++begun, items.size(), item.row.name());
    }

    /** One image. */
    private final class Item {
        private final FileOutcome row;
        private final Path below;
        private final Supplier<FileTask> task;
        private final UnaryOperator<Path> maskOf;
        /** Not null while its outputs wait. */
        private Drafts drafts;

        private double filledShare;
        private double correctedShare;

        Item(FileOutcome row, Path below, Supplier<FileTask> task, UnaryOperator<Path> maskOf) {
            this.row = row;
            this.below = below;
            this.task = task;
            this.maskOf = maskOf;
        }

        void work(Job job) {
            attempt(() -> {
                FileTask file = task.get();
                Optional<Path> finished = skipFinished
                        ? file.existingOutputs()
                                .filter(output -> isResult(output) && file.mayHaveMade(output, job))
                                .findFirst()
                        : Optional.empty();
                if (finished.isPresent()) {
                    row.finishedEarlier(finished.get());
                } else {
                    make(file, job.aside(row::note));
                }
            });
        }

        private boolean isResult(Path output) {
            return !sources.contains(output) || receiptBeside(output).hasResult(output);
        }

        private void make(FileTask file, Job job) {
            FileCommand command = commands.get();
            FileOptions.descend(command, below);
            drafts = file.mask(maskOf.apply(row.input())).draft(command, publisher, job);
            filledShare = command.filledShare();
            correctedShare = command.correctedShare();
            // Outputs that replace what another image may have yet to read wait until all have.
            if (drafts.outputs().stream().noneMatch(output -> sources.othersRead(output, row.input()))) {
                publish();
            }
        }

        void publish() {
            Path main = drafts.main();
            publisher.publish(drafts, row::note, () -> {
                if (sources.contains(main)
                        || sources.contains(main.toAbsolutePath().getParent())) {
                    receiptBeside(main).add(drafts);
                }
            });
            row.written(main, filledShare, correctedShare);
            discard();
        }

        private Receipt receiptBeside(Path output) {
            return new Receipt(output.toAbsolutePath().getParent(), row.input());
        }

        void attempt(Runnable step) {
            try {
                step.run();
            } catch (Cancelled stop) {
                throw stop;
            } catch (RuntimeException | Error e) {
                discard();
                row.refused(refusalFor(e));
            }
        }

        void discard() {
            if (drafts != null) {
                drafts.close();
                drafts = null;
            }
        }
    }

    private static Refusal refusalFor(Throwable failure) {
        if (failure instanceof Refusal) {
            return (Refusal) failure;
        }
        if (failure instanceof OutOfMemoryError) {
            return Memory.exhausted();
        }
        if (failure instanceof InvalidPathException) {
            return new Refusal(
                    "Java cannot spell this file's name in the current locale", "Set LC_ALL=C.UTF-8, or rename it");
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return new Refusal(
                "The plugin failed unexpectedly (" + failure + (trace.length > 0 ? " at " + trace[0] : "") + ")",
                "Please report this, with the file if you can");
    }
}
