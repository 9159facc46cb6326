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
import texsynth.option.OptionSpec;
import texsynth.option.PatchOptions;
import texsynth.option.Style;
import texsynth.run.Refusal;

/** The options that the patch methods share. */
public abstract class PatchCommand extends SynthesisCommand {
    private static final double[] LUMINANCE = {0.299, 0.587, 0.114};

    @Parameter(required = false, persist = false)
    int patch = options.declare(PatchOptions.PATCH);

    @Parameter(required = false, persist = false)
    int overlap = options.declare(PatchOptions.OVERLAP);

    @Parameter(required = false, persist = false)
    double variety = options.declare(PatchOptions.VARIETY);

    @Parameter(required = false, persist = false)
    int rotations = options.declare(PatchOptions.ROTATIONS);

    @Parameter(required = false, persist = false)
    double scaling = options.declare(PatchOptions.SCALING);

    @Parameter(required = false, persist = false)
    String weights = options.declare(OptionSpec.text("weights", "Channel weights", "auto")
            .help("How much each channel counts in a match, such as 2,1,1. With auto, RGB colors count by their "
                    + "luminance, and other channels equally."));

    @Parameter(required = false, persist = false)
    boolean grid = options.declare(OptionSpec.flag("grid", "Show the patch grid", false)
            .style(Style.LAST)
            .help("Outlines the patches in an overlay, which leaves the pixels as they are."));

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
