package texsynth.command;

import ij.ImagePlus;
import texsynth.run.Job;

/** Runs commands as a script would. */
final class Commands {
    private Commands() {}

    /** @param options keys and values, in turn */
    static <C extends BaseCommand> C run(C command, ImagePlus image, Object... options) {
        return run(command, Job.unwatched(), image, options);
    }

    static <C extends BaseCommand> C run(C command, Job job, ImagePlus image, Object... options) {
        if (command instanceof ImageCommand onImage) {
            onImage.setImage(image);
        }
        for (int i = 0; i < options.length; i += 2) {
            Object key = options[i];
            Option.of(command).stream()
                    .filter(option -> option.key().equals(key))
                    .findAny()
                    .orElseThrow()
                    .set(command, options[i + 1]);
        }
        command.setJob(job);
        command.run();
        return command;
    }

    static ImagePlus result(BaseCommand command, ImagePlus image, Object... options) {
        return (ImagePlus) run(command, image, options).outputs().get("result");
    }
}
