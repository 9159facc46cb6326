package texsynth.detect.spots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/**
 * One scale of the search for dark blobs: a difference of Gaussians, whose maxima are the candidates. There are two
 * scales to an octave, and each octave works on a plane of half the size.
 */
public final class BlobScale {
    private static final double[] SIGMAS = {1, Math.sqrt(2)};

    /** The radius of the disk that a difference of the blurs by sigma and twice sigma responds to most. */
    private static final float RADIUS_PER_SIGMA = 1.9f;

    /** A candidate's response, over the spread of all responses. */
    private static final float LEAST_RESPONSE = 2;

    /** In standard deviations of the plane. Keeps rounding in noise-free images from counting. */
    private static final float LEAST_SPREAD = 0.002f;

    private static final int LEAST_SIDE = 8;
    private static final int PROBES = 8192;
    /** The area of the images that the classifier is fitted to. */
    static final int FIELD = 256 * 256;

    /** The plane at this octave, and how many of the original's pixels one of its own spans. */
    final Raster plane;

    final int step;
    /** In this octave's pixels. */
    final float radius;
    /** The robust standard deviation of the responses. */
    final float spread;
    /** What a tenth of the responses exceed in size, and what a hundredth of them fall below. */
    final float strong;

    final float brightest;

    /** The plane up to two octaves finer, where an edge is not yet blurred by the reduction, and its step. */
    final Raster finePlane;

    final int fineStep;

    private final float[] sortedValues;
    private final float[] responses;
    private final int[] maxima;
    private final float[] sortedMaxima;

    private BlobScale(List<Raster> pyramid, int octave, double sigma) {
        plane = pyramid.get(octave);
        step = 1 << octave;
        finePlane = pyramid.get(Math.max(0, octave - 2));
        fineStep = 1 << Math.max(0, octave - 2);
        radius = (float) (RADIUS_PER_SIGMA * sigma);
        responses = Filters.blurPlanes(plane, 2 * sigma, Edge.MIRROR)
                .plus(Filters.blurPlanes(plane, sigma, Edge.MIRROR), -1)
                .values;
        int[] probes = Sampling.stratified(responses.length, PROBES);
        float[] signed = new float[probes.length];
        float[] sizes = new float[probes.length];
        sortedValues = new float[probes.length];
        for (int i = 0; i < probes.length; i++) {
            sortedValues[i] = plane.values[probes[i]];
            signed[i] = responses[probes[i]];
            sizes[i] = Math.abs(signed[i]);
        }
        Arrays.sort(sortedValues);
        spread = Math.max(LEAST_SPREAD, Quantiles.spread(signed, 0));
        strong = Math.max(LEAST_SPREAD, Quantiles.of(sizes, 0.9));
        brightest = Math.max(LEAST_SPREAD, -Quantiles.of(signed, 0.01));
        maxima = maxima();
        sortedMaxima = new float[maxima.length];
        for (int i = 0; i < maxima.length; i++) {
            sortedMaxima[i] = responses[maxima[i]];
        }
        Arrays.sort(sortedMaxima);
    }

    /**
     * The dark blobs of a one-channel sample, with radii from about 1.5 pixels to 2.5 times two to the power of
     * {@code octaves}. One object may give a blob at several scales.
     */
    public static List<Blob> blobs(Sample sample, int octaves, Job job) {
        List<Blob> blobs = new ArrayList<>();
        List<Raster> pyramid = new ArrayList<>();
        Raster plane = Diffusion.fill(sample);
        for (int octave = 0;
                octave < octaves && Math.min(plane.shape.size(0), plane.shape.size(1)) >= LEAST_SIDE;
                octave++) {
            pyramid.add(plane);
            for (double sigma : SIGMAS) {
                job.checkCancelled();
                new BlobScale(pyramid, octave, sigma).addBlobs(sample, blobs);
            }
            plane = Filters.reduce(plane, new int[] {2, 2}, Edge.MIRROR);
        }
        return blobs;
    }

    private int[] maxima() {
        int width = plane.shape.size(0);
        int[] found = new int[responses.length / 2];
        int count = 0;
        for (int y = 1; y < plane.shape.size(1) - 1; y++) {
            for (int at = y * width + 1; at < (y + 1) * width - 1; at++) {
                if (responses[at] > LEAST_RESPONSE * spread && isMaximum(at, width)) {
                    found[count++] = at;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Of equal neighbors, the first counts. */
    private boolean isMaximum(int at, int width) {
        float own = responses[at];
        boolean isMaximum = own > responses[at - 1] && own >= responses[at + 1];
        for (int i = -1; i <= 1; i++) {
            isMaximum &= own > responses[at - width + i] && own >= responses[at + width + i];
        }
        return isMaximum;
    }

    private void addBlobs(Sample sample, List<Blob> blobs) {
        int width = plane.shape.size(0);
        for (int at : maxima) {
            if (sample.usable.marked[sample.shape().index(at % width * step, at / width * step)]) {
                Blob.measure(this, at % width + vertex(at, 1), at / width + vertex(at, width), responses[at])
                        .ifPresent(blobs::add);
            }
        }
    }

    /** The offset of the top of the parabola through a maximum and two neighbors. */
    private float vertex(int at, int stride) {
        float before = responses[at] - responses[at - stride];
        float after = responses[at] - responses[at + stride];
        return 0.5f * (before - after) / (before + after);
    }

    /** How many candidates respond more than this, in a part of the plane that is no larger than a usual field. */
    double countAbove(float response) {
        double fields = Math.max(1, (double) plane.shape.count() * step * step / FIELD);
        return (sortedMaxima.length - rank(sortedMaxima, response)) / fields;
    }

    /** The share of the plane that is no brighter than this. */
    double shareBelow(float value) {
        return (double) rank(sortedValues, value) / sortedValues.length;
    }

    private static int rank(float[] sorted, float value) {
        int index = Arrays.binarySearch(sorted, value);
        return index < 0 ? -index - 1 : index + 1;
    }
}
