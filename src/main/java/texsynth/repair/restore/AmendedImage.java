package texsynth.repair.restore;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;

/** A plane with other values in some of its pixels. */
final class AmendedImage implements ImageView {
    private final ImageView plane;
    private final int[] pixels;
    private final double[][] values;

    /** @param pixels the targets of the amendments, in ascending order */
    AmendedImage(ImageView plane, int[] pixels, FilledPixels amendments) {
        this.plane = plane;
        this.pixels = pixels;
        values = new double[plane.channels()][pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int at = Arrays.binarySearch(pixels, amendments.targets[i]);
            for (int c = 0; c < values.length; c++) {
                values[c][at] = amendments.values[c][i];
            }
        }
    }

    @Override
    public Shape shape() {
        return plane.shape();
    }

    @Override
    public int channels() {
        return plane.channels();
    }

    @Override
    public double[] read(int channel, Box box, Job job) {
        return amended(plane.read(channel, box, job), channel, box.pixels());
    }

    @Override
    public double[] read(int channel, int[] wanted) {
        return amended(plane.read(channel, wanted), channel, wanted);
    }

    @Override
    public ImageView selectAlike(ImageView other) {
        return plane.selectAlike(other);
    }

    private double[] amended(double[] read, int channel, int[] wanted) {
        for (int i = 0; i < wanted.length; i++) {
            int at = Arrays.binarySearch(pixels, wanted[i]);
            read[i] = at < 0 ? read[i] : values[channel][at];
        }
        return read;
    }
}
