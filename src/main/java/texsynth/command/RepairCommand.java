package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.bridge.output.UncertaintyImage;
import texsynth.command.options.RepairOptions;
import texsynth.command.steps.FillRun;
import texsynth.ops.Accuracy;
import texsynth.ops.Channels;
import texsynth.ops.FillSettings;
import texsynth.ops.RepairSettings;
import texsynth.ops.Result;
import texsynth.option.OptionSpec;
import texsynth.option.Style;
import texsynth.run.Job;

/** Repair Defects. */
@Plugin(
        type = Command.class,
        name = "repair",
        menuPath = BaseCommand.MENU + "Repair Defects...",
        description = "Fills scratches, dust and other marked defects. The filled pixels are invented: leave "
                + "them out of measurements.",
        attrs = @Attr(name = "alias", value = BaseCommand.METHODS + "Inpaint Scratches (Repair Defects)..."),
        visible = false,
        headless = true)
public final class RepairCommand extends FillCommand {
    private static final int UNCERTAINTY_TRIALS = 3;

    @Parameter(required = false, persist = false)
    String fill = options.declareChoice(RepairOptions.FILL);

    private final RepairOptions repairing = new RepairOptions(options);

    @Parameter(required = false, persist = false)
    boolean uncertainty =
            options.declare(OptionSpec.flag("uncertainty", "Also make an image of the expected error", false)
                    .style(Style.LAST)
                    .help("Adds the expected error of each filled pixel, from trial repairs on intact parts. It takes "
                            + "about four times as long."));

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus donor;

    @Parameter(required = false, persist = false)
    String donorRoi;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus uncertainties;

    @Override
    FillSettings<?> settings() {
        return repairing.settings(RepairOptions.FILL.chosenBy(fill), subject());
    }

    @Override
    boolean keepsDetail() {
        return RepairOptions.FILL.chosenBy(fill) == RepairSettings.Fill.RESTORE;
    }

    @Override
    boolean hasOtherUse(Roi roi) {
        return repairing.isDonor(roi);
    }

    @Override
    Runnable prepareExtras(FillRun run, Defects defects, Job job) {
        ImagePlus expected = uncertainty ? UncertaintyImage.blankFor(image) : null;
        run.afterEachPlane((made, plane) -> {
            if (uncertainty && !made.isEmpty()) {
                writeErrors(made, defects, plane, Planes.one(expected, plane).channels(), job);
            }
        });
        return () -> uncertainties = uncertainty ? UncertaintyImage.finished(expected) : null;
    }

    /** Trials tell the error of invented pixels only. That of corrected ones is not known. */
    private void writeErrors(
            List<Result<FloatType>> made, Defects defects, int plane, Channels<FloatType> errors, Job job) {
        if (made.stream().anyMatch(part -> part.invented().size() > 0)) {
            RepairSettings.Fill asked = RepairOptions.FILL.chosenBy(fill);
            RepairSettings inventing = repairing.settings(
                    asked == RepairSettings.Fill.RESTORE ? RepairSettings.Fill.TEXTURE : asked, subject());
            Accuracy.of(defects, plane, completed(inventing), UNCERTAINTY_TRIALS, job.aside(note -> {}))
                    .writeExpectedErrors(made, errors, job);
        }
        made.forEach(part -> UncertaintyImage.markUnknown(errors, part.corrected()));
    }
}
