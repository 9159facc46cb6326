package texsynth.command;

import java.nio.file.Path;
import texsynth.run.Job;

/**
 * Runs a command on one image file.
 *
 * @deprecated use {@link texsynth.batch.FileTask}, which has the same methods and more
 */
@Deprecated
public final class FileTask {
    private final texsynth.batch.FileTask task;

    public FileTask(Path input, Path output) {
        this(new texsynth.batch.FileTask(input, output));
    }

    private FileTask(texsynth.batch.FileTask task) {
        this.task = task;
    }

    public static FileTask intoFolder(Path input, Path folder, boolean hasNamesake) {
        return new FileTask(texsynth.batch.FileTask.intoFolder(input, folder, hasNamesake));
    }

    public FileTask mask(Path file) {
        task.mask(file);
        return this;
    }

    public FileTask overwrite(boolean replaceExisting) {
        task.overwrite(replaceExisting);
        return this;
    }

    public Path run(ImageCommand command, Job job) {
        return task.run(command, job);
    }
}
