package texsynth.command.options;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.Planes;
import texsynth.grid.Shape;
import texsynth.ops.Channels;
import texsynth.option.OptionSpec;
import texsynth.option.Style;
import texsynth.run.Refusal;

/** The slices and frames to synthesize. A stack with one such axis serves for either, however ImageJ labels it. */
public final class StackSize {
    public static final OptionSpec<Integer> DEPTH = OptionSpec.whole("depth", "Depth (slices, 0 = as the sample)", 0)
            .atLeast(0)
            .style(Style.FIRST, Style.FOR_STACKS)
            .help("The number of slices to make, from a sample that has slices.");

    public static final OptionSpec<Integer> FRAMES = OptionSpec.whole("frames", "Frames (0 = as the sample)", 0)
            .atLeast(0)
            .style(Style.FIRST, Style.FOR_STACKS)
            .help("The number of frames to make, from a sample that has frames.");

    public final int slices;
    public final int frames;

    private final boolean hasSlices;
    private final boolean hasFrames;

    /** A size of 0 leaves that axis out. */
    private StackSize(int slices, int frames) {
        this.slices = Math.max(1, slices);
        this.frames = Math.max(1, frames);
        hasSlices = slices > 0;
        hasFrames = frames > 0;
    }

    public static StackSize plane() {
        return new StackSize(0, 0);
    }

    /** @param frames 0 for as many as the sample has */
    public static StackSize ofVolume(ImagePlus sample, int slices, int frames) {
        return new StackSize(slices, otherAxis(sample, "frames", frames, sample.getNFrames()));
    }

    /** @param slices 0 for as many as the sample has */
    public static StackSize ofMovie(ImagePlus sample, int slices, int frames) {
        return new StackSize(otherAxis(sample, "depth", slices, sample.getNSlices()), frames);
    }

    private static int otherAxis(ImagePlus sample, String key, int wanted, int present) {
        if (sample.getNSlices() > 1 && sample.getNFrames() > 1) {
            return wanted > 0 ? wanted : present;
        }
        if (wanted > 1) {
            throw new Refusal(
                    key + "=" + wanted + " needs a sample with both slices and frames, and this one is "
                            + Shape.describe(Planes.all(sample).dimensions()),
                    "Use volume with depth, or temporal with frames");
        }
        return 0;
    }

    public Planes sampleOf(ImagePlus image) {
        return hasSlices || hasFrames ? Planes.all(image) : Planes.current(image);
    }

    public long[] dimensions(int width, int height) {
        return Arrays.stream(onAxes(width, height, slices, frames))
                .mapToLong(size -> (long) size)
                .toArray();
    }

    /** A frame counts as one pixel's width. */
    public double[] spacing(Calibration calibration) {
        double[] spacing =
                onAxes(calibration.pixelWidth, calibration.pixelHeight, calibration.pixelDepth, calibration.pixelWidth);
        boolean usable = calibration.scaled()
                && (hasSlices || hasFrames)
                && Arrays.stream(spacing).allMatch(step -> step > 0 && Double.isFinite(step));
        return usable ? spacing : onAxes(1, 1, 1, 1);
    }

    /** A view of an image of this size, with the axes of {@link #dimensions} even where they are one pixel long. */
    public Channels<FloatType> view(ImagePlus result) {
        return Planes.all(result).withAxes(hasSlices, hasFrames).channels();
    }

    private double[] onAxes(double x, double y, double z, double t) {
        if (hasSlices) {
            return hasFrames ? new double[] {x, y, z, t} : new double[] {x, y, z};
        }
        return hasFrames ? new double[] {x, y, t} : new double[] {x, y};
    }
}
