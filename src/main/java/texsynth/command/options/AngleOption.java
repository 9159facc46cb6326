package texsynth.command.options;

import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.Arrays;
import java.util.Locale;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** The direction that Remove Scratches and Stripes is limited to: the {@code angle} option, or else a drawn line. */
public final class AngleOption {
    private static final String AUTOMATIC = "auto";

    private static final OptionSpec<String> ANGLE = OptionSpec.text("angle", "Direction (degrees, or auto)", AUTOMATIC)
            .help("Treats only lines within 10 degrees of this one: 0 is horizontal, 90 vertical, and 45 rises "
                    + "to the right. With auto, a line drawn along one scratch gives it, or else all directions are "
                    + "found.");

    private final OptionValue<String> angle;

    public AngleOption(OptionSet options) {
        angle = options.add(ANGLE);
    }

    /** In degrees, counterclockwise from the x axis; NaN if there is no limit. */
    public double degrees(Subject subject, ProtectOptions protect, Job job) {
        double given = given();
        ProtectedArea kept = protect.area(subject);
        Roi[] drawn = Arrays.stream(subject.selection())
                .filter(roi -> !kept.names(roi))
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
    public double given() {
        String option = angle.get();
        String text = option.trim().toLowerCase(Locale.ROOT);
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
