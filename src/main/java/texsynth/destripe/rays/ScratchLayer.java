package texsynth.destripe.rays;

import java.util.Arrays;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Response;
import texsynth.destripe.plane.Tile;
import texsynth.grid.filter.Fft;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/**
 * The many faint, straight lines of a tile, as one layer: {@code channel = specimen + layer * gain(specimen)}. Each
 * round weighs what is left by the specimen's {@link Precision}, adds that to the layer, and keeps what a
 * {@link RayFilter} takes for lines. For one thread.
 */
public final class ScratchLayer {
    private static final int ROUNDS = 3;
    /** Over-relaxation, which makes up for the few rounds. */
    private static final float STEP = 1.2f;
    /** Keeps lines from wrapping around the transform. */
    private static final int PADDING = 32;
    /** The squares of the checkerboard whose two colors predict each other. */
    private static final int CHECKER = 32;

    /** In standard deviations of the layer, taken from every so many pixels. */
    private static final float DEEPEST = 5;

    private static final int SAMPLING = 7;
    /** With this much evidence, in standard deviations, the layer may hold all of a tile's contrast. */
    private static final float CERTAIN = 20;
    /** Rare bright objects say too little about their gain for it to be extrapolated further. */
    private static final float HIGHEST_GAIN = 4;

    /** The second look is for what small windows can hold: details finer than a blur of so many pixels. */
    private static final double LOCAL_HIGH_PASS = 8;

    /** Of the gain's mean square: keeps the division by the gain from raising noise where the gain is low. */
    private static final float GAIN_RIDGE = 0.1f;

    public final RayDirections directions;

    private final Tile tile;
    private final DamageCriteria criteria;
    private final Fft transform;
    private final Field[] specimen;
    private final Field[] gains;
    private Response[] responses;
    private Field layer;
    /** The layer with the remainder added: all that is known of it, and some of the specimen. */
    private Field observed;

    /** The most contrast that the layer may have: on weak evidence, little of the tile's. */
    private float mostTaken;

    private ChannelMixture mixture;
    private Precision precision;
    private RaySpectrum spectrum;

    /** Looks for the tile's directions, and changes nothing yet. */
    public ScratchLayer(Tile tile, DamageCriteria criteria) {
        this.tile = tile;
        this.criteria = criteria;
        transform = new Fft(Fft.sideFrom(Math.max(tile.width, tile.height) + PADDING));
        specimen = tile.channels.clone();
        gains = new Field[specimen.length];
        responses = tile.ranges.priors();
        layer = specimen[0].constant(0);
        mixture = ChannelMixture.even(specimen.length);
        updateGains();
        observe(false);
        Peaks peaks = new Peaks(spectrum);
        if (peaks.areLattice()) {
            observe(true);
            peaks = new Peaks(spectrum);
        }
        directions = new RayDirections(spectrum, peaks, criteria);
    }

    /**
     * Takes the layer out of the tile, once, and returns how each channel showed it.
     *
     * @param scratched whether there are lines to take; evenly spaced stripes are taken in any case
     */
    public Response[] remove(boolean scratched, Job job) {
        RayFilter filter = new RayFilter(spectrum.grid, directions, scratched, criteria);
        mostTaken = mostTaken();
        refine(filter);
        observe(directions.onLattice);
        responses = ResponseFit.of(tile, crossValidated(filter), precision, responses);
        updateGains();
        subtract();
        for (int round = 1; round < ROUNDS; round++) {
            job.progress((double) round / ROUNDS);
            observe(directions.onLattice);
            refine(filter);
        }
        // Between bars, the specimen has its true brightness; their mean is part of the damage.
        layer = directions.arePeriodic()
                ? layer.scaled(1, -Quantiles.median(layer.values))
                : limited(withLocalDetail());
        subtract();
        updateGains();
        subtract();
        System.arraycopy(specimen, 0, tile.channels, 0, specimen.length);
        return responses;
    }

    private float mostTaken() {
        float trust = directions.plainest() / (CERTAIN * criteria.factor);
        return criteria.namesDirection() ? Float.POSITIVE_INFINITY : (float) (trust * trust * tile.contrast());
    }

    private void refine(RayFilter filter) {
        filter.apply(spectrum);
        layer = limited(spectrum.realPart());
        updateGains();
        subtract();
        mixture = ChannelMixture.clearest(specimen, gains);
    }

    /** A layer in which each square of a checkerboard is predicted from those of the other color. */
    private Field crossValidated(RayFilter filter) {
        Field white = layer.constant(0);
        for (int i = 0; i < white.values.length; i++) {
            white.values[i] = (i % tile.width / CHECKER + i / tile.width / CHECKER) % 2;
        }
        white = white.blurred(2);
        Field black = white.scaled(-1, 1);
        spectrum.transform(observed.times(white), observed.times(black));
        filter.apply(spectrum);
        return spectrum.realPart().times(black).plus(spectrum.imaginaryPart().times(white), 1);
    }

    /** Many lines have about one depth. What goes far beyond it is a straight edge of the specimen. */
    private Field limited(Field found) {
        if (directions.arePeriodic()) {
            return found;
        }
        int[] pixels = Sampling.stratified(found.values.length, found.values.length / SAMPLING);
        float[] sample = new float[pixels.length];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = tile.known.marked[pixels[i]] ? found.values[pixels[i]] : Float.NaN;
        }
        Field held = found.within(DEEPEST * Quantiles.spread(sample, 0));
        float taken = (float) Math.sqrt(held.times(mixture.of(gains)).meanSquare());
        return taken > mostTaken ? held.scaled(mostTaken / taken, 0) : held;
    }

    private Field withLocalDetail() {
        Field gain = mixture.of(gains);
        Field rest = new Precision(mixture.of(specimen), gain).calmDetail();
        Field missed =
                LocalWiener.missedBy(layer.times(gain), rest.minus(rest.blurred(LOCAL_HIGH_PASS)), 1 / criteria.factor);
        return layer.plus(missed.times(gain).over(gain.times(gain), GAIN_RIDGE * gain.meanSquare() + Field.TINY), 1);
    }

    private void observe(boolean onLattice) {
        precision = new Precision(mixture.of(specimen), mixture.of(gains));
        observed = layer.plus(precision.remainder(), STEP);
        spectrum = new RaySpectrum(observed, transform, tile.knownPixels, onLattice);
    }

    /** The brightness is blurred a little, since it still holds some of the layer. */
    private void updateGains() {
        Arrays.setAll(
                gains,
                c -> responses[c]
                        .gainAt(specimen[c].blurred(1))
                        .within(HIGHEST_GAIN)
                        .times(tile.visibility(c)));
    }

    private void subtract() {
        Arrays.setAll(specimen, c -> tile.channels[c].minus(layer.times(gains[c])));
    }
}
