package texsynth.synthesis.graphcut;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Rng;

/**
 * Keeps the result's mix like the sample's. Matching alone favors whatever is flat and common, so pixels are sorted
 * into kinds by brightness and contrast. Kinds and places that have been used more than their share are penalized.
 */
final class ReusePenalty {
    private static final int TONES = 8;
    private static final int CONTRASTS = 3;
    private static final int KINDS = TONES * CONTRASTS * CONTRASTS;

    private static final float KIND_WEIGHT = 0.1f;
    private static final float PLACE_WEIGHT = 0.3f;

    /** The two bands of contrast lie below these blurs, in pixels. */
    private static final double FINE_SIGMA = 1.5;

    private static final double COARSE_SIGMA = 4;

    /** Added to each kind's share of the sample, so that a very rare one does not decide alone. */
    private static final double RAREST_KIND = 0.002;

    /** So many pixels place the bounds between kinds. */
    private static final int QUANTILE_PIXELS = 2048;

    private final byte[] kindOf;
    private final int[] inSample = new int[KINDS];
    private final int[] inResult = new int[KINDS];
    private final int[] uses;
    private final int usable;
    private long placed;

    ReusePenalty(Sample sample, float[] brightness) {
        int[] pixels = sample.usable.pixels();
        usable = pixels.length;
        uses = new int[brightness.length];
        kindOf = new byte[brightness.length];
        Raster plain = new Raster(sample.shape(), 1, brightness);
        Raster soft = Filters.blurPlanes(plain, FINE_SIGMA, Edge.MIRROR);
        classify(brightness, pixels, TONES);
        classify(contrast(plain, soft), pixels, CONTRASTS);
        classify(contrast(soft, Filters.blurPlanes(soft, COARSE_SIGMA, Edge.MIRROR)), pixels, CONTRASTS);
        for (int pixel : pixels) {
            inSample[kindOf[pixel]]++;
        }
    }

    /** Notes that a pixel of the result now comes from another source; -1 is none. */
    void replace(int before, int after) {
        if (before >= 0) {
            inResult[kindOf[before]]--;
            uses[before]--;
            placed--;
        }
        inResult[kindOf[after]]++;
        uses[after]++;
        placed++;
    }

    /**
     * For some of the sample's pixels, how much more than its share each has been used, in patches of this size.
     */
    float[] surplus(int[] pixels, int patchPixels) {
        float[] ofKind = new float[KINDS];
        double share = (double) placed / usable;
        for (int kind = 0; kind < KINDS; kind++) {
            double perPatch = (inSample[kind] + RAREST_KIND * usable) / usable * patchPixels;
            ofKind[kind] = (float) ((inResult[kind] - share * inSample[kind]) / perPatch);
        }
        float[] surplus = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            surplus[i] = KIND_WEIGHT * ofKind[kindOf[pixels[i]]]
                    + PLACE_WEIGHT * (float) ((uses[pixels[i]] - share) / (1 + Math.sqrt(share)));
        }
        return surplus;
    }

    private static float[] contrast(Raster fine, Raster coarse) {
        Raster detail = fine.plus(coarse, -1);
        for (int pixel = 0; pixel < detail.values.length; pixel++) {
            detail.values[pixel] = Math.abs(detail.values[pixel]);
        }
        return Filters.blurPlanes(detail, FINE_SIGMA, Edge.MIRROR).values;
    }

    /** Splits each kind further, at quantiles of a feature. */
    private void classify(float[] feature, int[] pixels, int classes) {
        int[] some = Histograms.sortedBy(feature, new Rng(0).choose(pixels, QUANTILE_PIXELS));
        for (int pixel : pixels) {
            int rank = 0;
            while (rank + 1 < classes && feature[pixel] > feature[some[(rank + 1) * some.length / classes]]) {
                rank++;
            }
            kindOf[pixel] = (byte) (kindOf[pixel] * classes + rank);
        }
    }
}
