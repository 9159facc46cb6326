package texsynth.destripe.grooves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.destripe.plane.Tile;
import texsynth.destripe.rays.RayDirections;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.detect.scratches.ridges.RidgeCurves;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;

/**
 * Finds a tile's deep and bent scratches, which are at least some twenty times as long as wide, and subtracts them,
 * the deepest first.
 */
public final class Grooves {
    /** Each level of a pyramid is searched for lines of about this width, in its own pixels. */
    private static final float WIDTH = 3.5f;

    private static final int COARSEST = 8;
    private static final int SMALLEST_LEVEL = 32;
    private static final double LEAST_SCORE = 1;
    /** The most that fitting and the other traits can add to the score of a rough curve's outline. */
    private static final double MOST_GAIN = 6;
    /** Below this, in radians for each 100 pixels, a line is straight enough to be a row of a lattice, or a stripe. */
    private static final double STRAIGHT = 0.05;
    /** A stripe less deep than this many times its neighbors is measured better with them. */
    private static final double ISOLATED = 7;
    /** A core hides the specimen if it has less than this share of the texture beside it. */
    private static final float HIDING = 0.25f;

    /** A groove with less of its depth left has been subtracted already, as traced at another level. */
    private static final double DEPTH_LEFT = 0.5;

    private final Tile tile;
    private final DamageCriteria criteria;
    private final RayDirections directions;
    private final double leastScore;

    public Grooves(Tile tile, DamageCriteria criteria, RayDirections directions) {
        this.tile = tile;
        this.criteria = criteria;
        this.directions = directions;
        leastScore = LEAST_SCORE + 3 * StrictMath.log(criteria.factor);
    }

    /**
     * Returns the width of each scratch.
     *
     * @param narrowest in pixels; narrower ones are only hidden, for a later look at full size to remove
     */
    public List<Float> remove(float narrowest, Job job) {
        List<GrooveTraits> found = find(job);
        found.sort(Comparator.comparingDouble(
                one -> -one.depth * one.depth * one.length * one.groove.width * StrictMath.exp(one.score / 2)));
        List<Float> widths = new ArrayList<>();
        for (GrooveTraits before : found) {
            job.checkCancelled();
            // Most scratches are traced at several levels, and are gone by their second turn.
            GrooveTraits now = new GrooveTraits(before.groove, tile.withUnknown(tile.brightness()));
            if (now.depth > DEPTH_LEFT * before.depth && now.score > leastScore) {
                subtract(now.groove, now.groove.width < narrowest);
                widths.add(now.groove.width);
            }
        }
        return widths;
    }

    private List<GrooveTraits> find(Job job) {
        Field image = tile.withUnknown(tile.brightness());
        Field level = image.scaled(1 / (float) tile.contrast(), 0);
        List<GrooveTraits> found = new ArrayList<>();
        for (int scale = 1; scale <= COARSEST && Math.min(level.width, level.height) >= SMALLEST_LEVEL; scale *= 2) {
            float[] values = level.values;
            Sample sample = new Sample(level.raster(), Mask.where(level.raster().shape, i -> !Float.isNaN(values[i])));
            RidgeCurves ridges = new RidgeCurves(sample, scale == 1 ? 1 : 0.7, WIDTH);
            for (int sign = -1; sign <= 1; sign += 2) {
                for (Curve curve : ridges.trace(sign, job)) {
                    Curve full = new Curve(Series.times(curve.x, scale), Series.times(curve.y, scale));
                    judge(new Groove(full, sign, WIDTH * scale, RidgeCurves.SPACING * scale), image, found);
                }
            }
            level = level.reduced();
        }
        return found;
    }

    private void judge(Groove rough, Field image, List<GrooveTraits> found) {
        double outline = GrooveTraits.outline(rough, rough.curve.length() * rough.spacing);
        Groove groove = outline + MOST_GAIN > leastScore ? rough.fittedTo(image) : null;
        if (groove == null || !criteria.allows(groove.degrees())) {
            return;
        }
        GrooveTraits traits = new GrooveTraits(groove, image);
        if (traits.score > leastScore && !isOneOfMany(traits) && !isDrawn(groove, image)) {
            found.add(traits);
        }
    }

    private boolean isOneOfMany(GrooveTraits traits) {
        double degrees = traits.groove.degrees();
        return traits.groove.bend() < STRAIGHT
                && (directions.followsLattice(degrees)
                        || traits.isolation < ISOLATED && directions.followsStripes(degrees));
    }

    private void subtract(Groove found, boolean onlyHide) {
        Groove groove = found.runningOutOf(tile.width, tile.height);
        if (!onlyHide) {
            markOpaque(groove);
        }
        for (int c = 0; c < tile.channels.length; c++) {
            Field change = new GrooveProfile(groove, tile.withUnknown(tile.channels[c])).paint(tile.width, tile.height);
            tile.channels[c] = tile.channels[c].minus(change);
            tile.original[c] = onlyHide ? tile.original[c].minus(change) : tile.original[c];
        }
    }

    /** The whole core, if it hides the texture; otherwise those of its pixels that are clipped. */
    private void markOpaque(Groove groove) {
        boolean hides = hidesTexture(groove, tile.withUnknown(tile.brightness()));
        Mask core = new Mask(tile.known.shape);
        float reach = groove.width / 2 + 1;
        groove.curve.subdivided((int) groove.spacing).paint(core, -reach, reach);
        for (int pixel : core.and(tile.known).pixels()) {
            boolean clipped = true;
            for (int c = 0; c < tile.channels.length; c++) {
                clipped &= tile.isClipped(c, pixel);
            }
            tile.opaque.marked[pixel] |= hides || clipped;
        }
    }

    /** An opaque line that is exactly level or upright, and ends inside the image, is a scale bar without a label. */
    private boolean isDrawn(Groove groove, Field image) {
        return DamageCriteria.between(2 * groove.degrees(), 0) < 1
                && !groove.isAtBorder(0, tile.width, tile.height)
                && !groove.isAtBorder(groove.curve.length() - 1, tile.width, tile.height)
                && hidesTexture(groove, image);
    }

    private static boolean hidesTexture(Groove groove, Field image) {
        return texture(groove, image, 0) < HIDING * (texture(groove, image, -2) + texture(groove, image, 2)) / 2;
    }

    /** The typical change from point to point, so many widths to one side of a groove. */
    private static float texture(Groove groove, Field image, float widths) {
        return Quantiles.spread(Series.differences(Ribbon.beside(image, groove.curve, widths * groove.width)), 0);
    }
}
