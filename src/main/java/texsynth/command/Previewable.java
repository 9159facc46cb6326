package texsynth.command;

import ij.gui.Overlay;
import texsynth.run.Job;

/** A command that can show what it would do. */
public interface Previewable {
    /** What to draw over the image's current plane. Changes nothing. */
    Overlay preview(Job job);

    /** Whether a dialog starts with the preview on. */
    default boolean previewsAtOnce() {
        return false;
    }
}
