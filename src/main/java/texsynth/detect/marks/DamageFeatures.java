package texsynth.detect.marks;

import java.util.Arrays;
import texsynth.grid.DistanceTransform;
import texsynth.grid.Mask;
import texsynth.grid.Raster;

/**
 * Describes each pixel near the marks by cross sections through it, given a guess of where the damage is. The sections
 * are steered by the guess's outline and scaled by the defect's own contrast, so that they depend neither on its
 * direction nor on its color.
 */
final class DamageFeatures {
    private static final float[] FINE = {-6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6};
    private static final float[] WIDE = {-9, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 9};
    private static final float[] NEAR = {-3.5f, -2, -1, 0, 1, 2, 3.5f};
    private static final float[] COARSE = {-5, -3, -1.5f, 0, 1.5f, 3, 5};
    /** For each of the planes, where it is sampled across the outline, in pixels. */
    private static final float[][] SECTIONS = {FINE, WIDE, NEAR, COARSE, COARSE, NEAR, COARSE, FINE, FINE};

    private static final int SCALARS = 14;
    static final int COUNT =
            SCALARS + Arrays.stream(SECTIONS).mapToInt(at -> at.length).sum();

    /** In units of the defect's contrast. Brighter specks say no more. */
    private static final float LARGEST = 2.5f;

    private final MarkedArea area;
    private final float[] guess;
    private final float[] distances;
    private final Directions directions;
    private final Raster defect;
    /** The residual along the defect's own, as a share of it: 1 in the core, 0 on the specimen, negative on a lip. */
    private final float[] opacity;
    /** The distance from the defect's own color. An opaque core has that, whatever lies under it. */
    private final float[] mismatch;

    /** The Laplacian along the defect's color, over the specimen's own, and compressed. */
    private final float[] curvature;

    private final float[] contrast;
    private final float[][] planes;
    private final float[] density;

    /** @param guess the probability of damage at each pixel */
    DamageFeatures(MarkedArea area, float[] guess) {
        this.area = area;
        this.guess = guess;
        Mask likely = Mask.where(area.shape, pixel -> guess[pixel] > 0.5);
        distances = DistanceTransform.signed(likely);
        float[] course = new float[guess.length];
        for (int pixel = 0; pixel < course.length; pixel++) {
            // Where nothing was found, the marks still tell the direction.
            course[pixel] = Math.min(distances[pixel], Math.max(area.distances[pixel], 0) + 2 * MarkedArea.REACH)
                    + 0.1f * area.distances[pixel];
        }
        directions = new Directions(new Raster(area.shape, 1, course), area.support);
        defect = typicalDefect();
        opacity = new float[guess.length];
        mismatch = new float[guess.length];
        curvature = new float[guess.length];
        contrast = new float[guess.length];
        for (int pixel : area.support) {
            compareWithDefect(pixel);
        }
        planes = new float[][] {
            opacity,
            directions.averaged(opacity),
            mismatch,
            directions.averaged(mismatch),
            directions.averaged(directions.roughness(opacity)),
            guess,
            directions.averaged(guess),
            curvature,
            directions.averaged(curvature)
        };
        density = LocalMeans.of(new Raster(area.shape, 1, guess)).values;
    }

    /** Near each pixel, the defect's residuals and then its values. Its plainest pixels count most. */
    private Raster typicalDefect() {
        int channels = area.values.channels;
        Raster both = new Raster(area.shape, 2 * channels);
        float[] weights = new float[guess.length];
        for (int c = 0; c < channels; c++) {
            float[] lasting = directions.averaged(area.residuals.channel(c));
            for (int pixel : area.support) {
                weights[pixel] += guess[pixel] * guess[pixel] * lasting[pixel] * lasting[pixel];
                both.set(pixel, c, area.residuals.get(pixel, c));
                both.set(pixel, channels + c, area.values.get(pixel, c));
            }
        }
        return LocalMeans.of(both, weights);
    }

    private void compareWithDefect(int pixel) {
        int channels = area.values.channels;
        float square = 0;
        float product = 0;
        float difference = 0;
        float bend = 0;
        for (int c = 0; c < channels; c++) {
            float offColor = area.values.get(pixel, c) - defect.get(pixel, channels + c);
            square += defect.get(pixel, c) * defect.get(pixel, c);
            product += defect.get(pixel, c) * area.residuals.get(pixel, c);
            bend += defect.get(pixel, c) * area.laplacians.get(pixel, c);
            difference += offColor * offColor;
        }
        float size = (float) Math.sqrt(square) + Float.MIN_NORMAL;
        contrast[pixel] = Math.max(size, area.texture[pixel]);
        curvature[pixel] = 2 * bend / (Math.abs(bend) + 4 * size * area.grain[pixel] + Float.MIN_NORMAL);
        opacity[pixel] = clamp(product / size / contrast[pixel], LARGEST);
        mismatch[pixel] = clamp((float) Math.sqrt(difference) / contrast[pixel], LARGEST);
    }

    /** By feature, then by pixel. */
    float[][] of(int[] pixels) {
        float[][] table = new float[COUNT][pixels.length];
        float[] features = new float[COUNT];
        for (int i = 0; i < pixels.length; i++) {
            describe(pixels[i], features);
            for (int k = 0; k < COUNT; k++) {
                table[k][i] = features[k];
            }
        }
        return table;
    }

    /** Writes {@link #COUNT} numbers, each of about unit size. */
    void describe(int pixel, float[] features) {
        int count = 0;
        for (int plane = 0; plane < planes.length; plane++) {
            directions.section(planes[plane], pixel, SECTIONS[plane], features, count);
            count += SECTIONS[plane].length;
        }
        features[count++] = clamp(area.distances[pixel] / 2, 1);
        features[count++] = clamp(area.distances[pixel] / MarkedArea.REACH, LARGEST);
        features[count++] = clamp(directions.across(area.distances, pixel, -6) / MarkedArea.REACH, LARGEST);
        features[count++] = clamp(distances[pixel] / 4, LARGEST);
        features[count++] = (float) Math.sqrt(area.texture[pixel] / contrast[pixel]);
        features[count++] = clamp(MarkedArea.norm(area.residuals, pixel) / contrast[pixel], LARGEST);
        features[count++] = clamp(MarkedArea.norm(area.residuals, pixel) / area.texture[pixel] / 4, LARGEST);
        features[count++] = directions.coherence[pixel];
        features[count++] = density[pixel];
        features[count++] = 3 * (float) Math.sqrt(Math.sqrt(area.grain[pixel] / contrast[pixel])) - 1.5f;
        features[count++] = directions.along(opacity, pixel, 2) + directions.along(opacity, pixel, -2);
        features[count++] = directions.along(guess, pixel, 2) + directions.along(guess, pixel, -2);
        features[count++] = Math.min(directions.along(planes[1], pixel, 9), directions.along(planes[1], pixel, -9));
        features[count] = Math.min(directions.along(planes[6], pixel, 9), directions.along(planes[6], pixel, -9));
    }

    private static float clamp(float value, float largest) {
        return value > largest ? largest : value < -largest ? -largest : value;
    }
}
