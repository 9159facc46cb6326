package texsynth.repair.stack;

import texsynth.grid.Box;

/** Values for some pixels of one channel, kept without the plane that they belong to. */
public final class ChannelValues {
    public final int[] pixels;
    public final double[] values;

    public ChannelValues(int[] pixels, double[] values) {
        this.pixels = pixels;
        this.values = values;
    }

    /** Overwrites those of the pixels that lie in a box, in that box's values. */
    void writeInto(double[] inBox, Box box) {
        for (int i = 0; i < pixels.length; i++) {
            if (box.contains(pixels[i])) {
                inBox[box.fromWhole(pixels[i])] = values[i];
            }
        }
    }
}
