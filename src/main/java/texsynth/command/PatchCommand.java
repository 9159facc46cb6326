package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.Arrays;
import net.imglib2.Interval;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.plugin.Parameter;
import texsynth.ops.PatchSettings;
import texsynth.ops.Result;
import texsynth.ops.SynthesisSettings;
import texsynth.run.Refusal;

/** The options that the patch methods share. */
public abstract class PatchCommand extends SynthesisCommand {
    private static final double[] LUMINANCE = {0.299, 0.587, 0.114};

    @Parameter(
            label = "Patch size (pixels)",
            description = "The side of the pieces that are copied. Make it larger than the texture's elements.",
            min = "2",
            max = "1024",
            required = false,
            persist = false)
    int patch = 32;

    @Parameter(
            label = "Overlap (pixels)",
            description = "How far each patch reaches over its neighbors, and must match them.",
            min = "1",
            max = "256",
            required = false,
            persist = false)
    int overlap = 6;

    @Parameter(
            label = "Variety (%)",
            description = "How much worse than the best a patch may fit. More repeats less, and shows more seams.",
            min = "0",
            max = "1000",
            required = false,
            persist = false)
    double variety = 10;

    @Parameter(
            label = "Rotations (1 = none)",
            description = "The number of evenly spaced angles to take patches at, for textures without a direction.",
            min = "1",
            max = "36",
            required = false,
            persist = false)
    int rotations = 1;

    @Parameter(
            label = "Scaling (%)",
            description = "Also takes patches from copies of the sample that are this much larger and smaller.",
            min = "0",
            max = "100",
            required = false,
            persist = false)
    double scaling;

    @Parameter(
            label = "Channel weights",
            description = "How much each channel counts in a match, such as 2,1,1. With auto, RGB colors count by "
                    + "their luminance, and other channels equally.",
            required = false,
            persist = false)
    String weights = "auto";

    @Parameter(
            label = "Show the patch grid",
            description = "Outlines the patches in an overlay, which leaves the pixels as they are.",
            style = Option.LAST,
            required = false,
            persist = false)
    boolean grid;

    /** The method's own settings. */
    abstract PatchSettings<?> method();

    @Override
    final SynthesisSettings<?> settings() {
        return method().patch(patch)
                .overlap(overlap)
                .variety(variety)
                .rotations(rotations)
                .scaling(scaling)
                .weights(channelWeights());
    }

    private double[] channelWeights() {
        if (weights.equals("auto")) {
            return image.getType() == ImagePlus.COLOR_RGB ? LUMINANCE : new double[0];
        }
        try {
            return Arrays.stream(weights.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new Refusal("weights=" + weights + " is not a list of numbers", "Give auto, or a list such as 2,1,1");
        }
    }

    @Override
    final void decorate(ImagePlus texture, Result<FloatType> made) {
        if (grid) {
            Overlay overlay = new Overlay();
            for (Interval laid : made.patches()) {
                overlay.add(new Roi(laid.min(0), laid.min(1), laid.dimension(0), laid.dimension(1)));
            }
            texture.setOverlay(overlay);
        }
    }
}
