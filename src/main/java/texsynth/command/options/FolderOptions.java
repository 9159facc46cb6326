package texsynth.command.options;

import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import texsynth.batch.BatchOptions;
import texsynth.batch.FileCommand;
import texsynth.batch.FolderTask;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.Style;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** The options of a folder command: its own, and all that apply of the command that it runs on each image. */
public final class FolderOptions {
    private static final OptionSpec<File> INPUT = OptionSpec.of("input", File.class, "Images", null)
            .style(Style.FIRST, Style.DIRECTORY)
            .help("The folder of damaged images.");

    private static final OptionSpec<File> OUTPUT = OptionSpec.of("output", File.class, "Save in", null)
            .style(Style.FIRST, Style.DIRECTORY)
            .help("The folder for the results.");

    private final Supplier<? extends FileCommand> commands;
    private final List<OptionValue<?>> borrowed = new ArrayList<>();
    private final OptionValue<File> input;
    private final OptionValue<File> output;
    private final OptionValue<Boolean> subfolders;
    private final OptionValue<Boolean> skip;
    private final OptionValue<Boolean> overwrite;
    private final OptionValue<Integer> series;

    public FolderOptions(OptionSet options, Supplier<? extends FileCommand> commands) {
        this.commands = commands;
        input = options.add(INPUT);
        output = options.add(OUTPUT);
        for (OptionValue<?> option : commands.get().options().all()) {
            if (!option.spec().has(Style.FOR_OPEN_IMAGES)) {
                borrowed.add(options.add(option.spec()));
            }
        }
        subfolders = options.add(BatchOptions.SUBFOLDERS);
        skip = options.add(BatchOptions.SKIP);
        overwrite = options.add(BatchOptions.OVERWRITE);
        series = options.add(BatchOptions.SERIES);
    }

    /** @param masks a file or folder, or null */
    public ResultsTable run(Path masks, Job job) {
        if (input.get() == null || output.get() == null) {
            throw new Refusal(
                    "A folder is missing", "Give both the folder of images (input) and the one to save in (output)");
        }
        return new FolderTask(input.get().toPath(), output.get().toPath())
                .masks(masks)
                .subfolders(subfolders.get())
                .series(series.get())
                .overwrite(overwrite.get())
                .skipFinished(skip.get())
                .summarize(this::command, job);
    }

    /** A new command for one image, with the options that were given for all. */
    public FileCommand command() {
        FileCommand command = commands.get();
        borrowed.forEach(
                option -> command.options().named(option.spec().name()).get().write(option.written()));
        return command;
    }
}
