package texsynth.destripe;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Response;
import texsynth.destripe.plane.Tile;

/** What was found in a plane. */
public final class Findings {
    /** Tiles that find directions this close have found the same one. */
    private static final double SAME_DIRECTION = 4;
    /** In standard deviations of chance. */
    private static final double WORTH_NAMING = 5;
    /** Where the brightness varies by less than this share of itself, adding and scaling look alike. */
    private static final double TELLING_CONTRAST = 0.15;

    /** Caps one tile's vote on how far the damage scales the signal, where 1 is wholly. */
    private static final double GREATEST_SCALING = 1.5;

    /** A direction with this many times less evidence than the plainest is only a hint. */
    private static final int PLAINEST_OVER_HINT = 10;

    /** Degrees, and the evidence for them. */
    private final List<double[]> directions = new ArrayList<>();

    private final List<double[]> spared = new ArrayList<>();
    private final double[] scalings;
    private final double[] weights;

    /** The pixels, by the plane's flat index, through which nothing of the specimen shows. */
    public final BitSet opaque = new BitSet();

    int grooves;
    int damagedLines;

    public Findings(int channels) {
        weights = new double[channels];
        scalings = new double[channels];
    }

    /**
     * Of stripes and faint scratches, the plainest first: in degrees from 0 to 180, counterclockwise from the x axis.
     */
    public double[] directions() {
        return byEvidence(directions);
    }

    /** The directions of lines that were taken for the specimen's own. */
    public double[] sparedDirections() {
        return byEvidence(spared);
    }

    /** How many deep or bent scratches were traced. One that crosses several tiles counts in each. */
    public int grooves() {
        return grooves;
    }

    /** How many dead lines and scars were leveled. */
    public int damagedLines() {
        return damagedLines;
    }

    /** Near 0 if the stripes add to a channel's signal and near 1 if they scale it; NaN if there is no telling. */
    public double scaling(int channel) {
        return scalings[channel] / weights[channel];
    }

    void addDirection(double degrees, double evidence) {
        merge(directions, degrees, evidence);
    }

    void addSpared(double degrees, double evidence) {
        merge(spared, degrees, evidence);
    }

    /** Responses count by how much they changed a tile's brightness. */
    void addResponses(Response[] responses, Tile tile, Field before) {
        double weight = before.minus(tile.brightness()).meanSquare() + Field.TINY;
        for (int c = 0; c < scalings.length; c++) {
            float mean = tile.channels[c].mean();
            double light = mean - tile.ranges.black;
            if (tile.channels[c].scaled(1, -mean).meanSquare() > TELLING_CONTRAST * TELLING_CONTRAST * light * light) {
                scalings[c] += weight * Math.min(GREATEST_SCALING, responses[c].scaling(tile.ranges.black));
                weights[c] += weight;
            }
        }
    }

    /** Adds all but the opaque pixels of findings for some of the channels, from this one on. */
    public void add(Findings other, int firstChannel) {
        other.directions.forEach(direction -> merge(directions, direction[0], direction[1]));
        other.spared.forEach(direction -> merge(spared, direction[0], direction[1]));
        for (int c = 0; c < other.scalings.length; c++) {
            scalings[firstChannel + c] += other.scalings[c];
            weights[firstChannel + c] += other.weights[c];
        }
        grooves += other.grooves;
        damagedLines += other.damagedLines;
    }

    private static void merge(List<double[]> known, double degrees, double evidence) {
        for (double[] direction : known) {
            if (DamageCriteria.between(direction[0], degrees) < SAME_DIRECTION) {
                direction[0] = evidence > direction[1] ? degrees : direction[0];
                direction[1] += evidence;
                return;
            }
        }
        known.add(new double[] {degrees, evidence});
    }

    /** The plainest, and all others that are more than a hint. */
    private static double[] byEvidence(List<double[]> found) {
        double most =
                found.stream().mapToDouble(direction -> direction[1]).max().orElse(0);
        return found.stream()
                .filter(direction -> direction[1] >= Math.min(most, Math.max(WORTH_NAMING, most / PLAINEST_OVER_HINT)))
                .sorted(Comparator.comparingDouble(direction -> -direction[1]))
                .mapToDouble(direction -> direction[0])
                .toArray();
    }
}
