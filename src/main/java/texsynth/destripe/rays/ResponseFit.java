package texsynth.destripe.rays;

import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Response;
import texsynth.destripe.plane.Tile;

/** Fits how each channel of a tile shows a layer, by weighted least squares on its fine detail. */
final class ResponseFit {
    /** The brightness is blurred, so that it says nothing about the detail that it is regressed against. */
    private static final double BRIGHTNESS_BLUR = 4;
    /** The prior's slope counts as much as data with this share of the brightness's variance. */
    private static final double PRIOR_WEIGHT = 0.08;

    private ResponseFit() {}

    /**
     * The levels have a mean of one, since the layer carries the scale.
     *
     * @param layer estimated without the pixels that it is compared with, or else it would fit their noise
     */
    static Response[] of(Tile tile, Field layer, Precision precision, Response[] priors) {
        Response[] fitted = new Response[priors.length];
        double level = 0;
        for (int c = 0; c < fitted.length; c++) {
            fitted[c] = fit(tile.channels[c], layer.times(tile.visibility(c)), precision, priors[c]);
            level += fitted[c].level / fitted.length;
        }
        for (int c = 0; c < fitted.length; c++) {
            fitted[c] = level > 0 ? fitted[c].times(1 / level) : priors[c];
        }
        return fitted;
    }

    /** Solves {@code detail = unit * (level + slope * brightness)}. */
    private static Response fit(Field channel, Field unit, Precision precision, Response prior) {
        Field brightness = channel.blurred(BRIGHTNESS_BLUR).scaled(1, -prior.mean);
        Field sloped = unit.times(brightness);
        Field weighedUnit = precision.weighFineDetail(unit);
        Field weighedSloped = precision.weighFineDetail(sloped);
        Field detail = precision.weighFineDetail(channel);
        double uu = weighedUnit.dot(unit);
        double us = (weighedUnit.dot(sloped) + weighedSloped.dot(unit)) / 2;
        double ss = weighedSloped.dot(sloped);
        double du = detail.dot(unit);
        double ds = detail.dot(sloped);
        double pull = PRIOR_WEIGHT * brightness.meanSquare() * uu;
        double target = ds + pull * prior.slope * du / uu;
        double level = du * (ss + pull) - us * target;
        Response shape = level > 0 ? prior.withSlope((uu * target - us * du) / level) : prior;
        double ratio = shape.slope;
        double scale = (du + ratio * ds) / (uu + 2 * ratio * us + ratio * ratio * ss);
        return shape.times(scale > 0 && Double.isFinite(scale) ? scale : 0);
    }
}
