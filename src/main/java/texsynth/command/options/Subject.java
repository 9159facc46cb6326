package texsynth.command.options;

import ij.ImagePlus;
import ij.gui.Roi;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.ops.Region;
import texsynth.run.Refusal;

/** The image that a command works on, with what is selected on it. */
public final class Subject {
    public final ImagePlus image;
    /** Null unless they were given in place of the selection. */
    final Roi[] rois;
    /** The image's own selection, or none. */
    final Roi[] drawn;

    /** The ROIs and the selection may be null. */
    public Subject(ImagePlus image, Roi[] rois, Roi selection) {
        this.image = image;
        this.rois = rois;
        drawn = selection == null ? new Roi[0] : new Roi[] {selection};
    }

    /** The given ROIs, or else the selection, or none. */
    Roi[] selection() {
        return rois != null ? rois : drawn;
    }

    /** The selected area as a sample, or null if nothing is selected. */
    public Region sampleIn(Planes planes) {
        Roi[] areas = selection();
        for (Roi roi : areas) {
            if (!roi.isArea()) {
                throw new Refusal("A line or point selection cannot be a sample", "Select an area, or nothing");
            }
        }
        return areas.length == 0 ? null : Regions.ofRois(planes, areas);
    }
}
