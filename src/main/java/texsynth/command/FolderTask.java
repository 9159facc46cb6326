package texsynth.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import texsynth.run.Job;

/**
 * Runs a command on every image of a folder.
 *
 * @deprecated use {@link texsynth.batch.FolderTask}, which has the same methods and more
 */
@Deprecated
public final class FolderTask {
    private final texsynth.batch.FolderTask task;

    public FolderTask(Path input, Path output) {
        task = new texsynth.batch.FolderTask(input, output);
    }

    public FolderTask masks(Path fileOrFolder) {
        task.masks(fileOrFolder);
        return this;
    }

    public FolderTask overwrite(boolean replaceExisting) {
        task.overwrite(replaceExisting);
        return this;
    }

    public FolderTask skipFinished(boolean skip) {
        task.skipFinished(skip);
        return this;
    }

    public List<FileOutcome> run(Supplier<? extends ImageCommand> commands, Job job) {
        return task.run(commands, job).stream().map(FileOutcome::new).collect(Collectors.toList());
    }

    public static Path maskFor(Path image, Path masks) {
        return texsynth.batch.FolderTask.maskFor(image, masks);
    }
}
