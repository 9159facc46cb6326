package texsynth.ops;

import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.run.Job;

/** Another plane, or other channels of the same one, that tells what a damaged plane holds. */
final class Guide {
    final Channels<?> plane;
    final Region damaged;
    /** Whether its channels pair up with the damaged ones. Otherwise each helps all of those. */
    final boolean paired;
    /** Of the window that a prediction reads. */
    final int radius;

    /** For each channel, what its defects were filled with, or null. */
    private Filled[] fills;
    /** What is never read, even once the defects are filled; or null. */
    Region excluded;

    /** One channel's filled pixels, kept without the plane that they belong to. */
    static final class Filled {
        final int[] pixels;
        final double[] values;

        Filled(int[] pixels, double[] values) {
            this.pixels = pixels;
            this.values = values;
        }
    }

    Guide(Channels<?> plane, Region damaged, boolean paired, int radius) {
        this.plane = plane;
        this.damaged = damaged;
        this.paired = paired;
        this.radius = radius;
    }

    /** Takes the defects as mended by these fills. */
    Guide filledWith(Filled[] byChannel) {
        fills = byChannel;
        return this;
    }

    Guide excluding(Region region) {
        excluded = region;
        return this;
    }

    Excerpt read(Box box, Job job) {
        Mask allowed = excluded == null
                ? Mask.full(box.shape)
                : box.crop(excluded.pixels).inverted();
        return fills == null
                ? new Excerpt(plane, box, allowed.and(box.crop(damaged.pixels).inverted()), job)
                : new Excerpt(plane, box, allowed, (values, channel) -> mend(values, fills[channel], box), job);
    }

    private static void mend(double[] values, Filled fill, Box box) {
        for (int i = 0; fill != null && i < fill.pixels.length; i++) {
            if (box.contains(fill.pixels[i])) {
                values[box.fromWhole(fill.pixels[i])] = fill.values[i];
            }
        }
    }
}
