package texsynth.synthesis.optimization;

import java.util.Arrays;

/** One patch of the estimate, and the best source that has been tried for it. Each thread has its own. */
final class PatchQuery {
    final int[] pixels;

    int best;
    /** The best source's weighted mean of squared differences. */
    float error;

    private final Exemplar exemplar;
    private final PatchLattice lattice;
    private final ReusePrices prices;
    private final float[] values;
    private final float[] weights;
    private final int rowLength;
    private final int[] rows;
    private float totalWeight;
    private float cost;

    PatchQuery(Exemplar exemplar, PatchLattice lattice, ReusePrices prices) {
        this.exemplar = exemplar;
        this.lattice = lattice;
        this.prices = prices;
        int channels = exemplar.sample.raster.channels;
        pixels = new int[lattice.patch.count()];
        values = new float[pixels.length * channels];
        weights = new float[values.length];
        // A section across x has its rows along the next axis.
        int width = exemplar.shape.size(0) == 1 ? lattice.patch.size(1) : lattice.patch.size(0);
        rowLength = width * channels;
        rows = new int[pixels.length / width];
        Arrays.setAll(rows, row -> exemplar.steps[row * width] * channels);
    }

    void read(Estimate estimate, int node) {
        lattice.pixels(node, pixels);
        int channels = estimate.raster.channels;
        float total = 0;
        for (int i = 0, at = 0; i < pixels.length; i++) {
            float confidence = estimate.confidence[pixels[i]];
            total += confidence;
            for (int c = 0; c < channels; c++, at++) {
                values[at] = estimate.raster.values[pixels[i] * channels + c];
                weights[at] = c < estimate.channels ? confidence : 1;
            }
        }
        totalWeight = Math.max(1, channels > estimate.channels ? pixels.length : total);
        best = -1;
        cost = Float.POSITIVE_INFINITY;
    }

    /** @param corner -1 is passed over */
    void consider(int corner) {
        if (corner >= 0 && corner != best) {
            float price = prices.of(corner);
            float limit = (cost - price) * totalWeight;
            float sum = distance(corner, limit);
            if (sum < limit) {
                best = corner;
                error = sum / totalWeight;
                cost = error + price;
            }
        }
    }

    /** Stops early once the sum has passed the limit. */
    private float distance(int corner, float limit) {
        float[] source = exemplar.sample.raster.values;
        int start = corner * exemplar.sample.raster.channels;
        float sum = 0;
        for (int row = 0; row < rows.length && sum < limit; row++) {
            float inRow = 0;
            for (int i = row * rowLength, from = start + rows[row], end = i + rowLength; i < end; i++, from++) {
                float difference = values[i] - source[from];
                inRow += weights[i] * difference * difference;
            }
            sum += inRow;
        }
        return sum;
    }
}
