package texsynth.command;

import org.scijava.plugin.Parameter;
import texsynth.run.Job;

/** A command that leaves the image's annotations alone, and any further area that the user names. */
public abstract class ProtectingCommand extends ImageCommand {
    @Parameter(
            label = Texts.PROTECT,
            description = Texts.PROTECT_HELP,
            style = Option.AREA,
            required = false,
            persist = false)
    String protect = "";

    @Parameter(
            label = Texts.ANNOTATIONS,
            description = Texts.ANNOTATIONS_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean annotations = true;

    /** Make one for each run: it logs once. */
    final Protection protection(Job job) {
        return new Protection(image, annotations, ProtectOption.of(this), job);
    }
}
