package texsynth.command;

import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.Arrays;
import java.util.Locale;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** The direction that Remove Scratches and Stripes is limited to: the {@code angle} option, or else a drawn line. */
final class AngleOption {
    static final String AUTOMATIC = "auto";

    private AngleOption() {}

    /** In degrees, counterclockwise from the x axis; NaN if there is no limit. */
    static double of(DestripeCommand command, Job job) {
        double given = parse(command.angle);
        ProtectOption protect = ProtectOption.of(command);
        Roi[] drawn = Arrays.stream(command.selection())
                .filter(roi -> !protect.names(roi))
                .toArray(Roi[]::new);
        if (!Double.isNaN(given) || drawn.length == 0) {
            return given;
        }
        FloatPolygon points = drawn[0].getFloatPolygon();
        if (drawn[0] instanceof ij.gui.Line) {
            points = ((ij.gui.Line) drawn[0]).getFloatPoints();
        }
        int last = points.npoints - 1;
        double across = points.xpoints[last] - points.xpoints[0];
        double up = points.ypoints[0] - points.ypoints[last];
        if (drawn.length > 1 || !drawn[0].isLine() || across == 0 && up == 0) {
            job.note("The selection is not one line, so it is ignored; protect=selection would leave it alone.");
            return Double.NaN;
        }
        double degrees = (Math.toDegrees(StrictMath.atan2(up, across)) + 180) % 180;
        job.note("Only the direction of the drawn line is treated: " + Math.round(degrees) % 180 + " degrees.");
        return degrees;
    }

    /** NaN for the word that asks for no limit. */
    static double parse(String option) {
        String text = option == null ? "" : option.trim().toLowerCase(Locale.ROOT);
        if (text.isEmpty() || text.equals(AUTOMATIC)) {
            return Double.NaN;
        }
        // No angle has thousands, so a comma is a decimal one.
        String number = text.replace(',', '.').replace('\u2212', '-').replaceFirst("\\s*(\u00b0|deg|degrees)$", "");
        if (!number.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?")) {
            throw new Refusal(
                    "angle=" + option + " is not a direction",
                    "Give degrees, such as 0 for horizontal or 90 for vertical, or " + AUTOMATIC);
        }
        return Refusal.unlessInRange("angle", Double.parseDouble(number), -360, 360);
    }
}
