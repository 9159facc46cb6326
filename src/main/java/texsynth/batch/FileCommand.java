package texsynth.batch;

import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import texsynth.option.OptionSet;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** What a {@link FileTask} needs of a command. Every command that works on an image is one. */
public interface FileCommand extends Runnable {
    /** The key of the main output. */
    String RESULT = "result";

    OptionSet options();

    void setImage(ImagePlus image);

    void setRois(Roi... rois);

    default void setMask(ImagePlus mask) {
        throw new Refusal("This command takes no mask", "Leave the mask out");
    }

    void setJob(Job job);

    /** Returns true if the command will write its main output to this file by itself. */
    boolean takeOutput(Path file);

    /** The keys of the images that a run may make. */
    List<String> imageOutputs();

    /** What the last run made, by key. */
    Map<String, Object> outputs();

    /** The share of the pixels that the last run filled; NaN for a command that fills none. */
    double filledShare();

    /** The share of the pixels that the last run divided a shadow out of. */
    default double correctedShare() {
        return 0;
    }

    /** Whether the last run found no damage, so that its result is its input. */
    boolean changedNothing();
}
