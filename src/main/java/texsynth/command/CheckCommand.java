package texsynth.command;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.output.AccuracyReport;
import texsynth.command.options.RepairOptions;
import texsynth.io.Csv;
import texsynth.io.file.FileNames;
import texsynth.ops.Accuracy;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.option.OptionSpec;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Check Repair Accuracy. */
@Plugin(
        type = Command.class,
        name = "check",
        menuPath = BaseCommand.MENU + "Check Repair Accuracy...",
        description = "Moves copies of the marked defects onto intact parts of the image, repairs those, and "
                + "compares them with what was really there.",
        visible = false,
        headless = true)
public final class CheckCommand extends DefectCommand {
    private static final OptionSpec<RepairSettings.Fill> FILL =
            RepairOptions.FILL.orNull("both").help("Which fill to check.");

    @Parameter(required = false, persist = false)
    String fill = options.declareChoice(FILL);

    private final RepairOptions repairing = new RepairOptions(options);

    @Parameter(required = false, persist = false)
    int trials = options.declare(OptionSpec.whole("trials", "Trials", 4)
            .range(1, 1000)
            .help("How many copies of the marks to repair. More give steadier figures."));

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus donor;

    @Parameter(required = false, persist = false)
    String donorRoi;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable table;

    @Parameter(type = ItemIO.OUTPUT)
    Plot plot;

    private Path csv;

    @Override
    public boolean takeOutput(Path file) {
        if (!FileNames.extension(file).equals("csv")) {
            throw new Refusal(
                    "The check's table cannot be saved as " + file,
                    "Check one image, and end the output's name in .csv");
        }
        csv = file;
        return true;
    }

    @Override
    void execute(Job job) {
        Defects defects = defects(job);
        int plane = mostDamagedPlane(defects, job);
        List<RepairSettings.Fill> fills = FILL.chosenBy(fill) == null
                ? Arrays.asList(RepairSettings.Fill.TEXTURE, RepairSettings.Fill.ESTIMATE)
                : Collections.singletonList(FILL.chosenBy(fill));
        Map<String, Accuracy> measured = new LinkedHashMap<>();
        for (RepairSettings.Fill kind : fills) {
            FillSettings<?> settings = completed(repairing.settings(kind, subject()));
            Job part = job.part((double) measured.size() / fills.size(), (measured.size() + 1.0) / fills.size());
            Accuracy accuracy = Accuracy.of(defects, plane, settings, trials, part);
            measured.put(FILL.wordFor(accuracy.fill()), accuracy);
            if (accuracy.pixels() == 0) {
                throw new Refusal(
                        "There is no intact room for a copy of the mask",
                        "Check a smaller defect, or use a larger image");
            }
        }
        table = AccuracyReport.table(image.getTitle(), measured);
        if (csv != null) {
            Csv.write(table, csv);
        }
        plot = GraphicsEnvironment.isHeadless() ? null : AccuracyReport.plot(measured);
    }

    /** A wholly lost plane has no room for a copy, so it comes last. */
    private int mostDamagedPlane(Defects defects, Job job) {
        double[] shares = IntStream.range(0, defects.planeCount())
                .mapToDouble(plane -> defects.inAnyChannel(plane).share())
                .toArray();
        double share = Arrays.stream(shares).average().orElse(0);
        if (share == 0 && marks.detects()) {
            throw new Refusal("No defect was found, so there is no repair to check", "Mark the defects in another way");
        }
        Region.requireFillable(share);
        int chosen = IntStream.range(0, shares.length)
                .boxed()
                .max(Comparator.comparingDouble(plane -> shares[plane] == 1 ? Double.MIN_VALUE : shares[plane]))
                .get();
        if (shares.length > 1) {
            job.note("Plane " + (chosen + 1) + ", the most damaged, stands for the stack.");
        }
        return chosen;
    }

    @Override
    boolean hasOtherUse(Roi roi) {
        return repairing.isDonor(roi);
    }
}
