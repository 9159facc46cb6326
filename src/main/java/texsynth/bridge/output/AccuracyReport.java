package texsynth.bridge.output;

import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.util.Collections;
import java.util.Map;
import texsynth.ops.Accuracy;

/** The accuracy of fills, by their names, as a table and as a plot. */
public final class AccuracyReport {
    private AccuracyReport() {}

    public static ResultsTable table(String title, Map<String, Accuracy> measured) {
        ResultsTable rows = new ResultsTable();
        measured.forEach((name, accuracy) -> {
            rows.incrementCounter();
            rows.addValue("image", title);
            rows.addValue("fill", name);
            rows.addValue("pixels", accuracy.pixels());
            rows.addValue("bias", accuracy.bias());
            rows.addValue("rms", accuracy.rms());
            rows.addValue("psnr", accuracy.psnr());
            rows.addValue("grain_ratio", accuracy.grainRatio());
        });
        return rows;
    }

    public static Plot plot(Map<String, Accuracy> measured) {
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
