package texsynth.repair.stack;

import java.util.function.ObjIntConsumer;
import texsynth.grid.Box;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/** Another plane, or other channels of the same one, that tells what a damaged plane holds. Immutable. */
public final class Guide {
    /** The radius of the window that a prediction reads in the nearest plane on a side, or in another channel. */
    static final int NEAR_RADIUS = 2;
    /** The same for a plane behind that one, or the stack's mean, which tell less. */
    static final int FAR_RADIUS = 1;

    final ImageView plane;
    final PixelSet damaged;
    /** What is never read, even once the defects are filled. */
    final PixelSet excluded;
    /** Whether its channels pair up with the damaged ones. Otherwise each helps all of those. */
    final boolean paired;
    /** Of the window that a prediction reads. */
    final int radius;

    /** For each channel, what its defects were filled with, or null; itself null for a plane that is not filled. */
    private final ChannelValues[] fills;

    /** A plane to be read, with channels that pair up with the damaged ones. */
    public Guide(ImageView plane, PixelSet damaged, PixelSet excluded) {
        this(plane, damaged, excluded, true, 0, null);
    }

    private Guide(
            ImageView plane, PixelSet damaged, PixelSet excluded, boolean paired, int radius, ChannelValues[] fills) {
        this.plane = plane;
        this.damaged = damaged;
        this.excluded = excluded;
        this.paired = paired;
        this.radius = radius;
        this.fills = fills;
    }

    /** Another channel of the damaged plane itself. */
    static Guide ofChannel(ImageView channel, PixelSet damaged, PixelSet excluded) {
        return new Guide(channel, damaged, excluded, false, NEAR_RADIUS, null);
    }

    /** Takes the defects as mended by these fills. */
    public Guide filledWith(ChannelValues[] byChannel) {
        return new Guide(plane, damaged, excluded, paired, radius, byChannel);
    }

    Guide withRadius(int pixels) {
        return new Guide(plane, damaged, excluded, paired, pixels, fills);
    }

    Guide excludingOnly(PixelSet pixels) {
        return new Guide(plane, damaged, pixels, paired, radius, fills);
    }

    public Excerpt read(Box box, Job job) {
        if (fills == null) {
            return new Excerpt(plane, box, PixelSet.outside(box, excluded, damaged), job);
        }
        ObjIntConsumer<double[]> mend = (values, channel) -> {
            if (fills[channel] != null) {
                fills[channel].writeInto(values, box);
            }
        };
        return new Excerpt(plane, box, PixelSet.outside(box, excluded), mend, job);
    }
}
