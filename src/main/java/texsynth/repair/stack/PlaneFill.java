package texsynth.repair.stack;

import java.util.List;
import texsynth.grid.image.ImageView;
import texsynth.repair.FilledPixels;

/** The fill of one plane, in the channels that share their defects. */
public final class PlaneFill {
    /** Which of the plane's channels those are. */
    public final int[] channels;

    public final FilledPixels pixels;

    private final ImageView plane;

    /** @param plane with all its channels */
    public PlaneFill(ImageView plane, int[] channels, FilledPixels pixels) {
        this.plane = plane;
        this.channels = channels;
        this.pixels = pixels;
    }

    /** For each of a plane's channels, what its fills made; null where there is none. */
    public static ChannelValues[] byChannel(List<PlaneFill> fills, int channelCount) {
        ChannelValues[] made = new ChannelValues[channelCount];
        for (PlaneFill fill : fills) {
            for (int k = 0; k < fill.channels.length; k++) {
                made[fill.channels[k]] = new ChannelValues(fill.pixels.targets, fill.values(k));
            }
        }
        return made;
    }

    /** With copies read from the plane, so that they can be joined with computed values. */
    FilledPixels withValues() {
        return pixels.withValues(plane.select(channels));
    }

    private double[] values(int k) {
        return pixels.values(k, plane.select(channels));
    }
}
