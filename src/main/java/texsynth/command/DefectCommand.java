package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Defects;
import texsynth.command.options.MarkOptions;
import texsynth.command.options.ProtectOptions;
import texsynth.ops.FillSettings;
import texsynth.ops.StackMode;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.SharedOptions;
import texsynth.option.Style;
import texsynth.run.Job;

/** A command that is told where the image's defects are. */
public abstract class DefectCommand extends ImageCommand {
    private static final OptionSpec<StackMode> STACK = OptionSpec.choice("stack", "Treat a stack as", StackMode.AUTO)
            .style(Style.FOR_STACKS, Style.MORE)
            .help("Whether neighboring slices and frames help to fill each plane.");

    final ProtectOptions protecting = new ProtectOptions(options);
    final MarkOptions marks = new MarkOptions(options, protecting);

    @Parameter(required = false, persist = false)
    long seed = options.declare(SharedOptions.SEED);

    @Parameter(required = false, persist = false)
    String stack = options.declareChoice(STACK);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    String regions, planes, channels, detect, protect, value, label;

    @Parameter(required = false, persist = false)
    double sensitivity;

    @Parameter(required = false, persist = false)
    int grow;

    @Parameter(required = false, persist = false)
    boolean annotations, fit, trace;

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus mask;

    /** Sets an image that is non-zero on the defects. */
    @Override
    public final void setMask(ImagePlus mask) {
        marks.setMask(mask);
    }

    /** The pixels to fill, with what is to be left alone. */
    final Defects defects(Job job) {
        return marks.defects(subject(), this::hasOtherUse, keepsDetail(), job);
    }

    /** Whether the fill keeps what is sound under the marks, so that it gains from generous ones. */
    boolean keepsDetail() {
        return false;
    }

    /** Whether one of the command's own options names a ROI, so that it marks no defect. */
    boolean hasOtherUse(Roi roi) {
        return false;
    }

    /** Adds what every fill is told to a method's own settings. */
    final FillSettings<?> completed(FillSettings<?> settings) {
        return settings.seed(seed)
                .keepAnnotations(protecting.keepsAnnotations())
                .stack(STACK.chosenBy(stack));
    }

    @Override
    final boolean isIdle(OptionValue<?> option) {
        return marks.isIdle(option, subject());
    }
}
