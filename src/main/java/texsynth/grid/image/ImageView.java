package texsynth.grid.image;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Reads an image of any type and size, a part at a time. Several threads may read at once. */
public interface ImageView {
    /** The size of each channel. */
    Shape shape();

    int channels();

    /** A new array with one channel's part of a box, in the order of the box's flat indices. */
    double[] read(int channel, Box box, Job job);

    /** A new array with one channel's values at these flat indices. */
    double[] read(int channel, int[] pixels);

    /** The distance between pixels along each axis; equal by default. */
    default double[] spacing() {
        double[] spacing = new double[shape().axes()];
        Arrays.fill(spacing, 1);
        return spacing;
    }

    /** A view of some of the channels, with equal spacing. */
    default ImageView select(int... channels) {
        return new ChannelSelection(this, channels);
    }

    /** If this is a selection from as many channels as another image has, the same ones of that; else all of it. */
    default ImageView selectAlike(ImageView other) {
        return other;
    }
}
