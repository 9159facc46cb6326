package texsynth.command;

import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.awt.Color;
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
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.io.Csv;
import texsynth.io.file.FileNames;
import texsynth.ops.Accuracy;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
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
    @Parameter(
            label = Texts.FILL,
            description = "Which fill to check.",
            choices = {"texture", "estimate", "both"},
            attrs = {@Attr(name = "texture", value = Texts.TEXTURE), @Attr(name = "estimate", value = Texts.ESTIMATE)},
            required = false,
            persist = false)
    String fill = "texture";

    @Parameter(
            label = Texts.GROW,
            description = Texts.GROW_HELP,
            min = "0",
            max = "100",
            style = Option.MORE,
            required = false,
            persist = false)
    int grow;

    @Parameter(
            label = "Trials",
            description = "How many copies of the marks to repair. More give steadier figures.",
            min = "1",
            max = "1000",
            required = false,
            persist = false)
    int trials = 4;

    @Parameter(
            label = Texts.SEED,
            description = Texts.SEED_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    long seed = 1;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable table;

    @Parameter(type = ItemIO.OUTPUT)
    Plot plot;

    private Path csv;

    @Override
    boolean takeOutput(Path file) {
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
        Defects defects = defects(grow, job);
        int plane = mostDamagedPlane(defects, job);
        List<String> fills =
                fill.equals("both") ? Arrays.asList("texture", "estimate") : Collections.singletonList(fill);
        Map<String, Accuracy> measured = new LinkedHashMap<>();
        for (String name : fills) {
            RepairSettings settings =
                    new RepairSettings().fill(RepairCommand.fillNamed(name)).seed(seed);
            Job part = job.part((double) measured.size() / fills.size(), (measured.size() + 1.0) / fills.size());
            measured.put(name, Accuracy.of(defects, plane, settings, trials, part));
            if (measured.get(name).pixels() == 0) {
                throw new Refusal(
                        "There is no intact room for a copy of the mask",
                        "Check a smaller defect, or use a larger image");
            }
        }
        table = tableOf(measured);
        if (csv != null) {
            Csv.write(table, csv);
        }
        plot = GraphicsEnvironment.isHeadless() ? null : plotOf(measured);
    }

    /** A wholly lost plane has no room for a copy, so it comes last. */
    private int mostDamagedPlane(Defects defects, Job job) {
        double[] shares = IntStream.range(0, defects.planeCount())
                .mapToDouble(plane -> defects.inAnyChannel(plane).share())
                .toArray();
        Region.requireFillable(Arrays.stream(shares).average().orElse(0));
        int chosen = IntStream.range(0, shares.length)
                .boxed()
                .max(Comparator.comparingDouble(plane -> shares[plane] == 1 ? Double.MIN_VALUE : shares[plane]))
                .get();
        if (shares.length > 1) {
            job.note("Plane " + (chosen + 1) + ", the most damaged, stands for the stack.");
        }
        return chosen;
    }

    private ResultsTable tableOf(Map<String, Accuracy> measured) {
        ResultsTable rows = new ResultsTable();
        measured.forEach((name, accuracy) -> {
            rows.incrementCounter();
            rows.addValue("image", image.getTitle());
            rows.addValue("fill", name);
            rows.addValue("pixels", accuracy.pixels());
            rows.addValue("bias", accuracy.bias());
            rows.addValue("rms", accuracy.rms());
            rows.addValue("psnr", accuracy.psnr());
            rows.addValue("grain_ratio", accuracy.grainRatio());
        });
        return rows;
    }

    private static Plot plotOf(Map<String, Accuracy> measured) {
        Plot curves = new Plot("Repair error", "Distance from the rim (pixels)", "RMS error (the image's units)");
        double highest = Double.MIN_NORMAL;
        for (Map.Entry<String, Accuracy> entry : measured.entrySet()) {
            Map<Integer, Double> profile = entry.getValue().rmsByDepth();
            Color color = entry.getKey().equals("texture") ? Color.RED : Color.BLUE;
            curves.setColor(color, color);
            curves.add(
                    "connected circle",
                    profile.keySet().stream().mapToDouble(depth -> depth).toArray(),
                    profile.values().stream().mapToDouble(rms -> rms).toArray());
            highest = Math.max(highest, Collections.max(profile.values()));
        }
        curves.setColor(Color.BLACK);
        curves.addLegend(String.join("\n", measured.keySet()));
        curves.setLimits(
                0,
                Collections.max(measured.values().iterator().next().rmsByDepth().keySet()) + 1,
                0,
                1.2 * highest);
        return curves;
    }
}
