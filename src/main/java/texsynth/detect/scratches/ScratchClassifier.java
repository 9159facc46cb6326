package texsynth.detect.scratches;

/**
 * The log odds that a line is a scratch rather than a part of the specimen. No one trait decides: a line that is
 * fainter, softer or more bent has to be longer, or to hide more of the texture beneath it. The weights are rounded
 * from a logistic regression on micrographs and textures with and without generated scratches.
 */
final class ScratchClassifier {
    private static final double BIAS = -38;
    private static final double PER_LENGTH = 3.33;
    private static final double PER_ISOLATION = 4.6;
    private static final double PER_SHARPNESS = 12.2;
    private static final double PER_COVER = 4.3;
    private static final double PER_EVENNESS = 2.8;
    private static final double PER_BEND = -15;
    private static final double PER_WOBBLE = -65;
    /** Lets a winding line pass if all else speaks for it. */
    private static final double MOST_TURNING_COST = 6;

    /** Columns from an edge to the line's surroundings. */
    private static final int GAP = 5;

    private static final int ACROSS_COLUMNS = 2 * Strip.SLOPE;
    private static final int FAR_ROWS = 4;
    private static final int TURN_ROWS = 6;

    private final Strip strip;
    private final int left;
    private final int right;

    /** Mean changes: along the line over one row and over several, and along and across its surroundings. */
    private double near;

    private double far;
    private double along;
    private double across;
    private int usableRows;

    private ScratchClassifier(Strip strip) {
        this.strip = strip;
        left = strip.left - GAP;
        right = strip.right + GAP;
        for (int t = 0; t < strip.rows.length; t++) {
            add(strip.rows[t], strip.rows[Math.max(0, t - 1)], strip.rows[Math.max(0, t - FAR_ROWS)]);
        }
        near /= usableRows;
        far /= usableRows;
        along /= usableRows;
        across /= usableRows;
    }

    static double of(Strip strip) {
        ScratchClassifier classifier = new ScratchClassifier(strip);
        return classifier.usableRows <= 2 * TURN_ROWS ? Double.NEGATIVE_INFINITY : classifier.total();
    }

    private void add(float[] row, float[] previous, float[] earlier) {
        float nearChange = Math.abs(strip.inside(row) - strip.inside(previous));
        float farChange = Math.abs(strip.inside(row) - strip.inside(earlier));
        float alongChange = Math.abs(row[left] - previous[left]) + Math.abs(row[right] - previous[right]);
        float acrossChange =
                Math.abs(row[left] - row[left - ACROSS_COLUMNS]) + Math.abs(row[right] - row[right + ACROSS_COLUMNS]);
        if (!Float.isNaN(nearChange + farChange + alongChange + acrossChange)) {
            usableRows++;
            near += nearChange;
            far += farChange;
            along += alongChange / 2;
            across += acrossChange / 2;
        }
    }

    /** The small constants keep ratios finite in images without noise. */
    private double total() {
        float[] profile = strip.profile;
        double rise = Math.max(0.001, strip.rise(profile));
        double height = Math.max(0.01, strip.inside(profile) - Math.max(profile[left], profile[right]));
        return BIAS
                + PER_LENGTH * StrictMath.log(usableRows * TracedLine.SPACING)
                + PER_ISOLATION * StrictMath.log(rise / (parallelStructure() + 0.04 * across + 0.005))
                + PER_SHARPNESS * Math.min(1, rise / height)
                + PER_COVER * StrictMath.log((1.1 * along + 0.003) / (near + 0.1 * along + 0.003))
                + PER_EVENNESS * StrictMath.log((far + 0.01) / (near + 0.01))
                + turning();
    }

    /**
     * The mean step in the profile beside the line. Texture averages out along a scratch, which disregards it, but not
     * along a fiber or a wall, whose neighbors run the same way.
     */
    private double parallelStructure() {
        double sum = 0;
        int count = 0;
        for (int s = 0; s + ACROSS_COLUMNS < strip.profile.length; s++) {
            if (s + ACROSS_COLUMNS < strip.left - Strip.SLOPE || s > strip.right + Strip.SLOPE) {
                sum += Math.abs(strip.profile[s + ACROSS_COLUMNS] - strip.profile[s]);
                count++;
            }
        }
        return sum / count;
    }

    /** The cost of the line's curvature, and of changes in it. */
    private double turning() {
        Curve curve = strip.curve;
        int count = curve.length() - 2 * TURN_ROWS;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double first = curve.turn(i, i + TURN_ROWS);
            double second = curve.turn(i + TURN_ROWS, i + 2 * TURN_ROWS);
            sum += PER_BEND * Math.abs(first + second) + PER_WOBBLE * Math.abs(first - second);
        }
        return Math.max(-MOST_TURNING_COST, sum / count);
    }
}
